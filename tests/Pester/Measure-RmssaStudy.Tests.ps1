Describe 'Measure-RmssaStudy' {
    BeforeAll {
        Set-Content TestDrive:/study.yaml @(
            'network: { topology: N6S9, slots: [100, 200] }'
            'traffic: { count: 12, seeds: 4 }'
            'solve: { algorithm: [Auto, FF-G] }'
        )
        $runs = Invoke-RmssaStudy TestDrive:/study.yaml TestDrive:/whole
    }

    It 'gives the means of each cell' {
        $cells = Measure-RmssaStudy TestDrive:/whole
        $cells.ForEach({ "$($_.OtherSettings) $($_.Algorithm) $($_.Runs)" }) |
            Should -Be 'network.slots=100 Auto 4', 'network.slots=100 FF-G 4', 'network.slots=200 Auto 4', 'network.slots=200 FF-G 4'

        $own = $runs | Where-Object { $_.Algorithm -eq 'FF-G' -and $_.OtherSettings -eq 'network.slots=200' }
        $slots = $own | Measure-Object MaxSlotIndex -Average -StandardDeviation
        $cells[3].MeanMaxSlotIndex | Should -Be $slots.Average
        [math]::Round($cells[3].StandardError, 9) | Should -Be ([math]::Round($slots.StandardDeviation / 2, 9))
        $cells[3].MaxSeconds | Should -Be ($own | Measure-Object Seconds -Maximum).Maximum
        $cells | Out-String -Width 120 | Should -Match 'N6S9, MCF4, 4 cores, Random, limit 60 s, network.slots=200'
    }

    It 'gives the stored runs with -PerRun, also from a folder that was moved' {
        Copy-Item TestDrive:/whole TestDrive:/moved -Recurse
        $stored = Get-Item TestDrive:/moved | Measure-RmssaStudy -PerRun | Sort-Object RunId
        $stored.Seconds | Should -Be ($runs | Sort-Object RunId).Seconds
        $stored[0].PlanPath | Should -BeLike (Join-Path $TestDrive 'moved' '*')
    }

    It 'warns of missing runs' {
        $null = Invoke-RmssaStudy TestDrive:/study.yaml TestDrive:/part -Shard 0 -ShardCount 4
        (Measure-RmssaStudy TestDrive:/part -WarningVariable warnings -WarningAction SilentlyContinue).Missing | Should -Be 3, 3, 3, 3
        $warnings | Should -BeLike '*lacks 12 of its 16 runs.'
    }

    It 'reports a folder with no study, and measures the others' {
        Assert-RmssaError { Measure-RmssaStudy $TestDrive } PathNotFound '*has no rmssa-index.json*'
        Measure-RmssaStudy TestDrive:/absent, TestDrive:/whole -ErrorAction Ignore | Should -HaveCount 4
    }
}
