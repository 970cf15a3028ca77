Describe 'Import-SdmNetwork' {
    It 'reads the same links from <_>' -ForEach 'backbone.json', 'backbone.xlsx', 'links.csv' {
        $expected = Import-SdmNetwork (Get-ProjectPath 'examples/backbone.yaml')
        $network = Import-SdmNetwork (Get-ProjectPath "examples/$_") -WarningAction Stop
        $network.Links.Count | Should -Be 26
        $network.Links.Equals($expected.Links) | Should -BeTrue
    }

    It 'lets parameters override the file' {
        $network = Import-SdmNetwork (Get-ProjectPath 'examples/backbone.yaml') -Fiber MCF12 -Granularity 3 -Slots 100 -Name Mine
        $network.Name, $network.Cores, $network.Groups, $network.Slots | Should -Be 'Mine', 12, 4, 100
    }

    It 'says how it reads both directions, unless -Directed does' {
        'A B 5', 'B A 5' | Set-Content TestDrive:/both.txt
        (Import-SdmNetwork TestDrive:/both.txt -WarningVariable warnings 3>$null).Links | Should -HaveCount 2
        $warnings | Should -BeLike 'both.txt: *mirror image*'
        (Import-SdmNetwork TestDrive:/both.txt -Directed:$false -WarningAction Stop).Links | Should -HaveCount 4
    }

    It 'invents no length' {
        'A B', 'B C' | Set-Content TestDrive:/bare.txt
        Assert-RmssaError { Import-SdmNetwork TestDrive:/bare.txt } MissingLength "*'A', 'B', 'C'*-DefaultLengthKm*"
        Assert-RmssaError { Import-SdmNetwork TestDrive:/bare.txt -DefaultLengthKm 0 } InvalidOption
        (Import-SdmNetwork TestDrive:/bare.txt -DefaultLengthKm 80 3>$null).Links.LengthKm | Should -Be 80, 80, 80, 80
    }

    It 'reads a file as the -Format that is named' {
        Assert-RmssaError { Import-SdmNetwork (Get-ProjectPath 'examples/links.csv') -Format Json } InvalidFile 'links.csv, line 1: *not valid JSON*'
    }

    It 'reads what Export-Csv writes in <_>' -ForEach 'en-US', 'de-DE', 'fr-FR' {
        $network = Import-SdmNetwork (Get-ProjectPath 'examples/links.csv')
        Invoke-InCulture $_ { $network.Links | Export-Csv TestDrive:/links.csv -UseCulture -IncludeTypeInformation -Encoding unicode }
        (Import-SdmNetwork TestDrive:/links.csv -WarningAction Stop).Equals($network) | Should -BeTrue
    }
}
