BeforeAll {
    $manifest = Get-ProjectPath 'artifacts/RmssaTools/RmssaTools.psd1'

    function Get-Optimum([string] $Folder) {
        Measure-RmssaStudy $Folder -PerRun | ForEach-Object { "$($_.RunId) $($_.Status) $($_.MaxSlotIndex)" }
    }
}

Describe 'A study that is killed' {
    It 'has every run exactly once and no damaged file after it is run again' {
        $arguments = @{ Path = "$TestDrive/study.yaml"; OutputPath = "$TestDrive/out" }
        Set-Content $arguments.Path 'network: { topology: NSFNET }', 'traffic: { count: 30, seeds: 300 }', 'solve: { algorithm: FF-G }'

        # The kill comes at the tenth row, while other runs are being solved and written. On Unix it is SIGKILL.
        $null = Invoke-InNewSession -Arguments $arguments.Path, $arguments.OutputPath {
            Import-Module $args[0]
            $process = Get-Process -Id $PID
            Invoke-RmssaStudy $args[1] $args[2] | ForEach-Object { if ($_.Seed -eq 10) { $process.Kill() } }
        }
        $before = Measure-RmssaStudy $arguments.OutputPath -PerRun -WarningAction SilentlyContinue
        $before.Length | Should -BeIn (10..299)

        $rows = Invoke-RmssaStudy @arguments -WarningAction Stop
        $rows.Seed | Should -Be (1..300)
        $rows.Where({ $_.Reused }).Seconds | Should -Be $before.Seconds
        (Get-ChildItem $arguments.OutputPath -File -Recurse -Force | Group-Object Name).ForEach({ "$($_.Count) $($_.Name)" }) |
            Should -Be '300 plan.json', '1 rmssa-index.json', '300 run.json'
        (Import-RmssaPlan $before.PlanPath | Test-RmssaPlan).Valid -eq $true | Should -HaveCount $before.Length
    }
}

Describe 'A study that is split' {
    BeforeAll {
        $study = "$TestDrive/the study's file.yaml"
        Set-Content $study 'network: { topology: N6S9, granularity: [1, 4] }', 'traffic: { count: 15, seeds: 5 }', 'solve: { algorithm: [Auto, SSLC-MD] }'
        $null = Invoke-RmssaStudy $study "$TestDrive/whole"
        $expected = Get-Optimum "$TestDrive/whole"
        $expected -like '* Optimal *' | Should -HaveCount 20
    }

    It 'has the same optima from three shards at once' {
        $jobs = foreach ($shard in 0..2) {
            Start-Job { Import-Module $using:manifest; (Invoke-RmssaStudy $using:study "$using:TestDrive/shards" -Shard $using:shard -ShardCount 3).Length }
        }
        $jobs | ForEach-Object { Receive-Job $_ -Wait -AutoRemoveJob -ErrorAction Stop } | Should -Be 7, 7, 6
        Get-Optimum "$TestDrive/shards" | Should -Be $expected
    }

    # Only ever the scratch cluster of .ci/with-slurm, never one that the machine belongs to.
    It 'has the same optima from a Slurm array' -Skip:(-not $env:RMSSA_TEST_SLURM_CONF) {
        [string[]] $slurm = 'env', "SLURM_CONF=$env:RMSSA_TEST_SLURM_CONF", "RMSSA_MODULE=$manifest"
        $null = timeout 240 @slurm sbatch --wait --time=3 --array=0-2 --chdir=$TestDrive (Get-ProjectPath 'examples/studies/study.sbatch') $study slurm
        $LASTEXITCODE | Should -Be 0 -Because (Get-Content "$TestDrive/*.log" | Out-String)

        Get-Optimum "$TestDrive/slurm" | Should -Be $expected
        (Select-String 'Solve (\d+) of \1 runs' "$TestDrive/*.log").Matches.ForEach({ $_.Groups[1].Value }) | Should -Be 7, 7, 6
    }
}
