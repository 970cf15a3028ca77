Describe 'Invoke-QuarterlyGrowth.ps1' {
    It 'fills the network until services are blocked, and no quarter touches an earlier one' {
        $quarters = & (Get-ProjectPath 'examples/Invoke-QuarterlyGrowth.ps1')
        $quarters.Quarter | Should -Be 'Q1', 'Q2', 'Q3', 'Q4'
        $quarters[0].Blocked | Should -Be 0
        $quarters[3].Blocked | Should -BeGreaterThan 0

        $last = $quarters[3].Plan
        ($last.Lightpaths | Test-RmssaPlan -TrafficSet $last.TrafficSet -Existing $quarters[0..2].Plan.Lightpaths -AllowBlocking).Valid | Should -BeTrue
    }
}

Describe 'operator/Acceptance.Tests.ps1' {
    It 'passes as it is, and fails where the services do not fit' {
        Invoke-InNewSession -Arguments (Get-Module Pester).ModuleBase, (Get-ProjectPath 'examples/operator/Acceptance.Tests.ps1') {
            Import-Module $args[0], "$($args[1])/Pester.psd1"
            foreach ($data in @{}, @{ Slots = 24; TimeLimitSeconds = 1 }) {
                $result = Invoke-Pester -Container (New-PesterContainer -Path $args[2] -Data $data) -Output None -PassThru
                $result.FailedCount ? "$($result.Failed[0].Name) failed" : "$($result.PassedCount) passed"
            }
        } | Should -Be '8 passed', 'fits failed'
    }
}

Describe 'live/Acceptance.Tests.ps1' {
    It 'passes as it is, and each of its demands can fail' {
        Invoke-InNewSession -Arguments (Get-Module Pester).ModuleBase, (Get-ProjectPath 'examples/live/Acceptance.Tests.ps1'), $TestDrive {
            Import-Module $args[0], "$($args[1])/Pester.psd1"

            # A plan whose backup lies on its working route.
            $network = Import-SdmNetwork "$(Split-Path $args[2])/links.csv" -Modulation (Import-Csv "$(Split-Path $args[2])/modes.csv")
            $file = "$($args[3])/spoiled.json"
            @{ Source = 'Berlin'; Destination = 'Paris'; Gbps = 100; Protection = 'Link' } | New-TrafficSet -Network $network | Invoke-RmssaSolve | Export-RmssaPlan $file
            $saved = Get-Content $file -Raw | ConvertFrom-Json
            $saved.lightpaths[1].links = $saved.lightpaths[0].links
            $saved | ConvertTo-Json -Depth 9 | Set-Content $file

            foreach ($data in @{}, @{ MinMarginDb = 3; MinGrowth = 9 }, @{ PlanPath = $file; MinMarginDb = 0 }) {
                $result = Invoke-Pester -Container (New-PesterContainer -Path $args[2] -Data $data) -Output None -PassThru
                $result.Tests.Result -join ' '
            }
        } | Should -Be 'Passed Passed Passed Passed', 'Passed Passed Failed Failed', 'Failed Failed Passed Passed'
    }
}

Describe 'docs/live.md' {
    It 'takes a network through its year' {
        Copy-Item (Get-ProjectPath 'examples') $TestDrive -Recurse
        Push-Location $TestDrive
        try {
            $ErrorActionPreference, $WarningPreference = 'Stop', 'Stop'
            Get-PageCode 'docs/live.md' | ForEach-Object { . $_ } | Out-String | Out-Null
            $december = Import-RmssaPlan live.json
        }
        finally {
            Pop-Location
        }

        $failures.Where({ $_.Failure -eq 'Rhine bridge' }).RestoredRequests | Should -Contain exchange
        $december.MaxSlotIndex | Should -BeLessThan $thinned.MaxSlotIndex
        $december.TrafficSet.Requests.Count, $december.TrafficSet.Network.Links.Count, ($december | Test-RmssaPlan).Valid | Should -Be 9, 26, $true
    }
}
