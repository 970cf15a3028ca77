Describe 'Invoke-RmssaStudy' {
    BeforeAll {
        function Set-Study([string] $Network = 'topology: N6S9', [string] $Traffic = 'count: 8, seeds: 3', [string] $Solve = 'algorithm: Auto') {
            Set-Content study.yaml "network: { $Network }", "traffic: { $Traffic }", "solve: { $Solve }"
        }
    }

    BeforeEach { Push-Location (New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory) }

    AfterEach { Pop-Location }

    It 'gives what the pipeline gives, with plans that can be imported' {
        Set-Study 'topology: N6S9, granularity: 2'
        $rows = Invoke-RmssaStudy study.yaml -OutputPath out
        $plans = New-SdmNetwork N6S9 -Granularity 2 | New-TrafficSet -Count 8 -Seed (1..3) | Invoke-RmssaSolve
        $rows.Name | Should -Be $plans.Name
        $rows.MaxSlotIndex | Should -Be $plans.MaxSlotIndex
        $rows.Status | Should -Be 'Optimal', 'Optimal', 'Optimal'
        $rows[0].ModuleVersion | Should -Be "$((Get-Module RmssaTools).Version)"
        (Import-RmssaPlan $rows.PlanPath | Test-RmssaPlan).Valid | Should -Be $true, $true, $true
        $rows | ConvertTo-Csv | Out-String | Should -Not -Match 'RmssaTools\.|System\.'
        $rows | Out-String -Width 120 | Should -Match 'N6S9-8-seed3 +2 Auto +Optimal'
    }

    It 'solves only what is missing, in any culture' {
        Set-Study -Solve 'timeLimitSeconds: 7.5'
        $first = Invoke-InCulture de-DE { Invoke-RmssaStudy study.yaml out -Shard 1 -ShardCount 3 }
        $rows = Invoke-RmssaStudy -LiteralPath study.yaml out
        $rows.Reused | Should -Be $false, $true, $false
        $rows[1].Seconds | Should -Be $first.Seconds
        $rows[1].TimeLimitSeconds | Should -Be 7.5
    }

    It 'says with -WhatIf how many runs are left and how long they could take, and writes nothing' {
        Set-Study -Solve 'timeLimitSeconds: 50'
        $null = Invoke-RmssaStudy study.yaml begun -Shard 0 -ShardCount 3
        $said = Invoke-InNewSession -Arguments $PWD {
            Import-Module $args[0]
            Set-Location $args[1]
            'out', 'begun' | ForEach-Object { Invoke-RmssaStudy study.yaml $_ -ThrottleLimit 1 -WhatIf }
        }
        $said[0] | Should -BeLike '*Solve 3 of 3 runs, in at most 150 s (2.5 min)*'
        $said[1] | Should -BeLike '*Solve 2 of 3 runs, in at most 100 s*'
        'out' | Should -Not -Exist
    }

    It 'refuses a misspelt key before anything runs' {
        Set-Study -Solve 'algoritm: FF-G'
        Assert-RmssaError { Invoke-RmssaStudy study.yaml out } UnknownKey "study.yaml, line 3:*Did you mean 'algorithm'?"
        'out' | Should -Not -Exist
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'a shard past the last'; Extra = @{ Shard = 3; ShardCount = 3 }; Id = 'InvalidOption' }
        @{ Case = 'a shard with no count'; Extra = @{ Shard = 0 }; Id = 'InvalidOption' }
        @{ Case = 'a file for the folder'; Extra = @{ OutputPath = 'study.yaml' }; Id = 'InvalidPath' }
        @{ Case = 'a missing study'; Extra = @{ Path = 'absent.yaml' }; Id = 'PathNotFound' }
    ) {
        Set-Study
        $arguments = @{ Path = 'study.yaml'; OutputPath = 'out' }
        $Extra.Keys.ForEach({ $arguments[$_] = $Extra[$_] })
        Assert-RmssaError { Invoke-RmssaStudy @arguments } $Id
    }

    It 'records a failed run and goes on, even under -ErrorAction Stop' {
        Set-Study -Traffic 'count: 4, protection: Link' -Solve 'algorithm: [DMD, FF-G], asPublished: true'
        $rows = Invoke-RmssaStudy study.yaml out -ErrorAction Stop -WarningVariable warnings -WarningAction SilentlyContinue
        $rows[0].Status | Should -Be 'Failed'
        $rows[0].Error | Should -BeLike '*protect*'
        $rows[1].PlanPath | Should -Exist
        $warnings | Should -BeLike '1 of 2 runs failed*'
    }

    It 'keeps a run that does not fit as a result, and blocks when allowed to' {
        Set-Study 'topology: N6S9, cores: 1, slots: 12' 'count: 30, maxGbps: 200' 'allowBlocking: [false, true], timeLimitSeconds: 1'
        $null = Invoke-RmssaStudy study.yaml out
        $rows = Invoke-RmssaStudy study.yaml out
        $rows.Status | Should -Be 'Infeasible', 'Partial'
        $rows.Reused | Should -Be $true, $true
        $rows[1].CarriedGbps | Should -Be (Import-RmssaPlan $rows[1].PlanPath).CarriedGbps
    }

    It 'goes around existing spectrum from a <_> file, and refuses it where its groups are other cores' -ForEach 'json', 'csv' {
        $live = New-SdmNetwork N6S9 | New-TrafficSet -Count 20 -Seed 9 | Invoke-RmssaSolve -Algorithm FF-G
        $live | Export-RmssaPlan "live.$_"
        Set-Study -Traffic 'count: 8' -Solve "algorithm: FF-G, existing: live.$_"
        $plan = Import-RmssaPlan (Invoke-RmssaStudy study.yaml out).PlanPath
        $plan.Existing | Should -HaveCount 20
        (Test-RmssaPlan -Lightpath $plan.Lightpaths -TrafficSet $plan.TrafficSet -Existing $live.Lightpaths).Valid | Should -BeTrue

        Set-Study 'topology: N6S9, granularity: [1, 2]' -Solve "existing: live.$_"
        Assert-RmssaError { Invoke-RmssaStudy study.yaml out } InvalidExisting 'study.yaml, line 3:*granularity*'
    }

    It 'gives the bound of the k-path model beside the bound over all paths' {
        Set-Study 'topology: NSFNET' 'count: 20, source: 8' 'algorithm: KPath, k: 1'
        $row = Invoke-RmssaStudy study.yaml out
        $model = (Import-RmssaPlan $row.PlanPath).TrafficSet | Compare-KPathModel -K 1 -TimeLimitSeconds 2 | Where-Object Model -EQ KPath
        $row.KPathLowerBound | Should -Be $model.LowerBound
        $row.KPathLowerBound | Should -BeGreaterThan $row.LowerBound
    }

    It 'warns that a run cannot have more threads than there are cores' -Skip:([Environment]::ProcessorCount -ge 256) {
        Set-Study -Traffic 'count: 4' -Solve 'threads: 256'
        (Invoke-RmssaStudy study.yaml out -WarningVariable warnings -WarningAction SilentlyContinue).Status | Should -Be 'Optimal'
        $warnings | Should -BeLike '*more threads than the * cores*'
    }

    It 'shows the time left, and can be stopped' {
        Set-Study 'topology: NSFNET' 'count: 100, seeds: 2000' 'algorithm: FF-G'
        $shell = [powershell]::Create().AddCommand('Import-Module').AddArgument((Get-ProjectPath 'artifacts/RmssaTools/RmssaTools.psd1'))
        try {
            # Stopping a batch of statements races inside PowerShell, so the import runs on its own.
            $null = $shell.Invoke()
            $shell.Commands.Clear()
            $running = $shell.AddCommand('Invoke-RmssaStudy').AddArgument("$PWD/study.yaml").AddArgument("$PWD/out").BeginInvoke()
            do {
                Start-Sleep -Milliseconds 50
                $bar = $shell.Streams.Progress.ReadAll() | Where-Object SecondsRemaining -GT 0 | Select-Object -First 1
            } until ($bar -or $running.IsCompleted)
            $shell.Stop()
        }
        finally {
            $shell.Dispose()
        }
        $bar.StatusDescription | Should -BeLike '* of 2000 runs'
        $cell = Measure-RmssaStudy out -WarningAction SilentlyContinue
        $cell.Missing | Should -BeGreaterThan 0
        $cell.Failed | Should -Be 0
    }
}
