#Requires -Modules RmssaTools, @{ ModuleName = 'Pester'; ModuleVersion = '5.0' }
# An acceptance suite for a network plan. Copy this folder, put your own rows in its three tables, and run Invoke-Pester in it.
param(
    [string] $Folder = $PSScriptRoot,
    [int] $Slots = 320,
    [double] $MaxGapPercent = 2,
    [double] $TimeLimitSeconds = 60
)

BeforeDiscovery {
    $protected = Import-Csv -LiteralPath "$Folder/services.csv" | Where-Object Protection -In 'Link', 'Node'
}

BeforeAll {
    $network = Import-Csv -LiteralPath "$Folder/links.csv" | New-SdmNetwork -Name Backbone -Slots $Slots
    $traffic = Import-Csv -LiteralPath "$Folder/services.csv" | New-TrafficSet -Network $network
    $live = Import-Csv -LiteralPath "$Folder/live.csv"

    # With -AllowBlocking, a plan that does not fit says which services are left out.
    $plan = $traffic | Invoke-RmssaSolve -Existing $live -AllowBlocking -TimeLimitSeconds $TimeLimitSeconds -ErrorAction Stop
}

Describe 'The plan' {
    It 'fits' {
        $plan.Blocked | Should -BeNullOrEmpty -Because $plan.Explanation
    }

    It 'breaks no rule' {
        ($plan | Test-RmssaPlan).Violations | Should -BeNullOrEmpty
    }

    It 'keeps <_.Id> up through any one fibre cut' -ForEach $protected {
        $lightpaths = $plan.Lightpaths | Where-Object RequestId -EQ $_.Id
        $lightpaths.Role | Should -Contain Backup
        $working = $lightpaths | Where-Object Role -EQ Working | ForEach-Object Links | ForEach-Object { $network.Links[$_] }
        $backup = $lightpaths | Where-Object Role -EQ Backup | ForEach-Object Links
        $backup | Where-Object { $_ -in $working.Id -or $_ -in $working.ReverseId } | Should -BeNullOrEmpty
    }

    It 'is within <MaxGapPercent>% of the best possible' {
        $plan.GapPercent | Should -BeLessThan $MaxGapPercent -Because $plan.Explanation
    }
}
