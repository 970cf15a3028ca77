Describe 'Export-RmssaPlan' {
    BeforeAll {
        $network = Import-SdmNetwork (Get-ProjectPath 'examples/backbone.yaml')
        $traffic = Import-TrafficSet (Get-ProjectPath 'examples/demands.csv') -Network $network
        $live = Import-Csv (Get-ProjectPath 'examples/live.csv')
        $plan = $traffic | Invoke-RmssaSolve -Existing $live -Algorithm FF-G
    }

    It 'keeps the whole plan in <_>, also under de-DE' -ForEach 'json', 'yaml' {
        $path = "TestDrive:/plan.$_"
        Invoke-InCulture de-DE {
            $plan | Export-RmssaPlan $path
            (Import-RmssaPlan $path).Equals($plan) | Should -BeTrue
        }
    }

    It 'writes lightpaths to CSV that the checker accepts' {
        $plan | Export-RmssaPlan TestDrive:/plan.csv
        (Test-RmssaPlan -Lightpath (Import-Csv TestDrive:/plan.csv) -TrafficSet $traffic -Existing $live).Valid | Should -BeTrue
    }

    It 'does not let a second plan overwrite the first' {
        $other = $network | New-TrafficSet -Count 1 | Invoke-RmssaSolve
        Assert-RmssaError { $plan, $other | Export-RmssaPlan TestDrive:/one.json } FileExists
        (Import-RmssaPlan TestDrive:/one.json).Name | Should -Be $plan.Name
    }
}
