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
