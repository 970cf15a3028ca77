Describe 'Import-RmssaPlan' {
    BeforeAll {
        $stored = Get-ProjectPath 'tests/RmssaTools.Tests/Formats/Fixtures/Version1'
    }

    It 'gives a plan whose proof still verifies, from <_>' -ForEach 'plan.json', 'plan.yaml' {
        $check = Import-RmssaPlan "$stored/$_" -WarningAction Stop | Test-RmssaPlan
        $check.Valid, $check.BoundVerified | Should -Be $true, $true
    }

    It 'leaves an edited claim for the checker to reject' {
        (Get-Content "$stored/plan.yaml") -replace '^maxSlotIndex: .*', 'maxSlotIndex: 3' | Set-Content TestDrive:/edited.yaml
        (Import-RmssaPlan TestDrive:/edited.yaml | Test-RmssaPlan).Valid | Should -BeFalse
    }

    It 'refuses a newer version' {
        (Get-Content "$stored/plan.yaml") -replace '^version: 1', 'version: 3' | Set-Content TestDrive:/newer.yaml
        Assert-RmssaError { Import-RmssaPlan TestDrive:/newer.yaml } UnsupportedVersion 'newer.yaml, line 2: *update the module*'
    }

    It 'reads the lightpaths in a CSV file, given their traffic' {
        $plan = Import-RmssaPlan "$stored/plan.json"
        Import-RmssaPlan "$stored/plan.csv" -TrafficSet $plan.TrafficSet | Should -Be $plan.Lightpaths
        Assert-RmssaError { Import-RmssaPlan "$stored/plan.csv" } InvalidFile '*-TrafficSet*'
    }

    It 'makes a plan of a list of what is lit, which can then be updated' {
        $network = Import-SdmNetwork (Get-ProjectPath 'examples/operator/links.csv') -Fiber SMF
        'Circuit;Sites;Bidirectional;Frequency;Width', 'C-1;Paris - Brussels - Amsterdam;yes;193,1;50' | Set-Content TestDrive:/lit.csv
        $live = Import-RmssaPlan TestDrive:/lit.csv -Network $network -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -BeLike '*line 2: the circuit has no Gbps*'
        $live.Status, "$($live.Lightpaths.CenterTHz)", ($live | Test-RmssaPlan).Valid | Should -Be 'Feasible', '193.1 193.1', $true
        ($live | Update-RmssaPlan -Remove C-1).Lightpaths | Should -BeNullOrEmpty
    }
}
