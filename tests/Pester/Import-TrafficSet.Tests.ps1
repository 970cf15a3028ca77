Describe 'Import-TrafficSet' {
    BeforeAll {
        $network = Import-SdmNetwork (Get-ProjectPath 'examples/backbone.yaml')
        $demands = Get-ProjectPath 'examples/demands.csv'
    }

    It 'gives the requests that Import-Csv rows give, from <_>' -ForEach 'demands.csv', 'demands.yaml', 'backbone.xlsx' {
        $piped = Import-Csv $demands | New-TrafficSet -Network $network
        $set = Import-TrafficSet (Get-ProjectPath "examples/$_") -Network $network -WarningAction Stop
        $set.TotalGbps | Should -Be 7662.5
        $set.Requests.Equals($piped.Requests) | Should -BeTrue
    }

    It 'takes the network or the files from the pipeline' {
        ($network | Import-TrafficSet $demands).Name | Should -Be demands
        (Get-Item $demands | Import-TrafficSet -Network $network).Name | Should -Be demands
    }

    It 'scales a matrix' {
        (Import-TrafficSet (Get-ProjectPath 'examples/matrix.csv') -Network $network -Scale 2).TotalGbps | Should -Be 12901
        Assert-RmssaError { Import-TrafficSet $demands -Network $network -Scale -1 } InvalidOption
    }

    It 'splits large demands' {
        $set = Import-TrafficSet $demands -Network $network -SplitGbps 100
        $set.TotalGbps, ($set.Requests.Gbps | Measure-Object -Maximum).Maximum | Should -Be 7662.5, 100
    }

    It 'reads the other files after a bad one' {
        'From,To,Gbps', 'Paris,Lion,100' | Set-Content TestDrive:/bad.csv
        (Import-TrafficSet TestDrive:/bad.csv, $demands -Network $network -ErrorVariable errors -ErrorAction SilentlyContinue).Name | Should -Be demands
        $errors.Exception.Message | Should -BeLike "bad.csv, line 2: *Did you mean 'Lyon'?"
    }
}
