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
        $plan | Export-RmssaPlan TestDrive:/plan.csv -WarningAction Ignore
        (Test-RmssaPlan -Lightpath (Import-Csv TestDrive:/plan.csv) -TrafficSet $traffic -Existing $live).Valid | Should -BeTrue
    }

    It 'keeps a <_> file of lightpaths from a plan that failed, short of -Force' -ForEach 'csv', 'json', 'yaml' {
        $path = "TestDrive:/live.$_"
        $failed = $traffic | Invoke-RmssaSolve -Existing @{ FirstSlot = 0; LastSlot = $network.Slots - 1 } -ErrorAction Ignore
        $failed | Export-RmssaPlan $path -WarningAction Ignore
        $plan | Export-RmssaPlan $path -WarningAction Ignore
        $before = Get-Content $path -Raw

        Assert-RmssaError { $failed | Export-RmssaPlan $path } FileExists '*is Infeasible*-Force*'
        Get-Content $path -Raw | Should -BeExactly $before
        $failed | Export-RmssaPlan $path -Force -WarningAction Ignore
        Get-Content $path -Raw | Should -Not -Be $before
    }

    It 'keeps a GNPy service file from a plan that failed' {
        $equipped = @{ Source = 'A'; Target = 'B'; LengthKm = 80 } | New-SdmNetwork -Equipment (Get-ProjectPath 'examples/equipment.json')
        $good, $failed = 400, 400000 | ForEach-Object {
            @{ Source = 'A'; Destination = 'B'; Gbps = $_ } | New-TrafficSet -Network $equipped | Invoke-RmssaSolve -ErrorAction Ignore
        }
        $good | Export-RmssaPlan TestDrive:/services.json -Format Gnpy
        Assert-RmssaError { $failed | Export-RmssaPlan TestDrive:/services.json -Format Gnpy } FileExists '*is Infeasible*-Force*'
        (Get-Content TestDrive:/services.json -Raw | ConvertFrom-Json).'path-request' | Should -HaveCount 1
    }

    It 'keeps a table that the plan went around' {
        Copy-Item (Get-ProjectPath 'examples/live.csv') TestDrive:/lit.csv
        Assert-RmssaError { $plan | Export-RmssaPlan TestDrive:/lit.csv } FileExists '*went around what it holds*'
    }

    It 'warns of the requests that a CSV file leaves out' {
        $requests = 'near,A,B,100', 'far,A,C,400' | ConvertFrom-Csv -Header Id, Source, Destination, Gbps
        $partial = 'A,B,100', 'B,C,9000' | ConvertFrom-Csv -Header Source, Target, LengthKm | New-SdmNetwork |
            New-TrafficSet -Request $requests | Invoke-RmssaSolve -AllowBlocking
        "$($partial | Export-RmssaPlan TestDrive:/partial.csv 3>&1)" | Should -BeLike '*left out (1, 400 Gb/s)*far*'
        $partial | Export-RmssaPlan TestDrive:/partial.json 3>&1 | Should -BeNullOrEmpty
    }

    It 'does not let a second plan overwrite the first' {
        $other = $network | New-TrafficSet -Count 1 | Invoke-RmssaSolve
        Assert-RmssaError { $plan, $other | Export-RmssaPlan TestDrive:/one.json } FileExists
        (Import-RmssaPlan TestDrive:/one.json).Name | Should -Be $plan.Name
    }

    It 'writes a workbook whose services and lightpaths can be read again' {
        $saved = New-SdmNetwork N6S9 | New-TrafficSet -Count 5 | Invoke-RmssaSolve
        $saved | Export-RmssaPlan TestDrive:/plan.xlsx
        $saved | Export-RmssaPlan TestDrive:/plan.bin -Format Excel
        (Import-TrafficSet TestDrive:/plan.xlsx -Network $saved.TrafficSet.Network -WarningAction Stop).Requests | Should -Be $saved.TrafficSet.Requests
        Import-RmssaPlan TestDrive:/plan.bin -TrafficSet $saved.TrafficSet | Should -Be $saved.Lightpaths
    }

    It 'names every ending that it can write' {
        Assert-RmssaError { $plan | Export-RmssaPlan TestDrive:/plan.xls } InvalidOption '*.csv or .xlsx*'
    }
}
