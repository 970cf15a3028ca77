BeforeAll {
    $manifest = Get-ProjectPath 'artifacts/RmssaTools/RmssaTools.psd1'

    # A job is a process of its own. It says its id first.
    function Start-Study([hashtable] $Arguments) {
        Start-Job { $PID; Import-Module $using:manifest; $null = Invoke-RmssaStudy @using:Arguments }
    }

    function Get-Optimum([string] $Folder) {
        Measure-RmssaStudy $Folder -PerRun | ForEach-Object { "$($_.RunId) $($_.Status) $($_.MaxSlotIndex)" }
    }
}

Describe 'A study that is killed' {
    It 'has every run exactly once and no damaged file after it is run again' {
        $arguments = @{ Path = "$TestDrive/study.yaml"; OutputPath = "$TestDrive/out" }
        Set-Content $arguments.Path 'network: { topology: NSFNET }', 'traffic: { count: 30, seeds: 300 }', 'solve: { algorithm: FF-G }'
        $job = Start-Study $arguments
        $runs = [IO.DirectoryInfo] "$TestDrive/out/runs"
        while ($job.State -eq 'Running' -and -not ($job.HasMoreData -and (Test-Path $runs) -and $runs.GetDirectories().Count -ge 10)) {
            Start-Sleep -Milliseconds 10
        }

        # On Unix, this sends SIGKILL.
        $process = Get-Process -Id $job.ChildJobs[0].Output[0]
        $process.Kill()
        $process.WaitForExit()
        Remove-Job $job -Force
        $before = Measure-RmssaStudy $arguments.OutputPath -PerRun -WarningAction SilentlyContinue
        $before.Length | Should -BeIn (2..299)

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
        0..2 | ForEach-Object { Start-Study @{ Path = $study; OutputPath = "$TestDrive/shards"; Shard = $_; ShardCount = 3 } } |
            Receive-Job -Wait -AutoRemoveJob -ErrorAction Stop | Should -HaveCount 3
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
