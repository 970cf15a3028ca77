#Requires -Modules RmssaTools, @{ ModuleName = 'Pester'; ModuleVersion = '5.0' }
# An acceptance suite for a network in service. Copy this folder, put your own rows in links.csv, modes.csv and lit.csv, and run Invoke-Pester in it.
# To test a saved plan instead: Invoke-Pester -Container (New-PesterContainer -Path Acceptance.Tests.ps1 -Data @{ PlanPath = 'live.json' })
param(
    [string] $PlanPath,
    [string] $Folder = $PSScriptRoot,
    [int] $Slots = 64,
    [double] $MinMarginDb = 1,
    [double] $MinGrowth = 1.3,
    [double] $TimeLimitSeconds = 60
)

BeforeAll {
    $ErrorActionPreference = 'Stop'
    $live = if ($PlanPath) {
        Import-RmssaPlan -LiteralPath $PlanPath
    }
    else {
        $modes = Import-Csv -LiteralPath "$Folder/modes.csv"
        $network = Import-SdmNetwork -LiteralPath "$Folder/links.csv" -Fiber SMF -Slots $Slots -GuardGHz 0 -Modulation $modes
        Import-RmssaPlan -LiteralPath "$Folder/lit.csv" -Network $network
    }
}

Describe 'The live network' {
    It 'carries every service, and breaks no rule' {
        $live.Blocked | Should -BeNullOrEmpty
        ($live | Test-RmssaPlan).Violations | Should -BeNullOrEmpty
    }

    # With -Failure Link, RiskGroup, the cut of a duct counts too.
    It 'loses no protected traffic to a single cut' {
        $protected = $live.TrafficSet.Requests | Where-Object Protection -NE None | ForEach-Object Id
        $losses = foreach ($cut in $live | Get-RmssaFailureImpact -Failure Link) {
            $cut.LostRequests | Where-Object { $_ -in $protected } | ForEach-Object { "$($cut.Failure) takes down $_" }
        }
        $losses | Should -BeNullOrEmpty
    }

    # A lightpath whose margin is not known fails too.
    It 'has more than <MinMarginDb> dB of margin on every lightpath' {
        $live.Lightpaths | Where-Object { $null -eq $_.MarginDb -or $_.MarginDb -le $MinMarginDb } | Should -BeNullOrEmpty
    }

    It 'has room for <MinGrowth> times its traffic' {
        $headroom = $live | Measure-RmssaHeadroom -TimeLimitSeconds $TimeLimitSeconds
        $headroom.Growth | Should -BeGreaterOrEqual $MinGrowth -Because "$($headroom.Bottlenecks -join ', ') fill first"
    }
}
