Describe 'The example studies' {
    It 'have the runs that the docs state' {
        Invoke-InNewSession -Arguments (Get-ProjectPath 'examples/studies'), "$TestDrive/unused" {
            Import-Module $args[0]
            foreach ($name in 'quick', 'table7', 'tables8-9', 'figures8-9') {
                Invoke-RmssaStudy "$($args[1])/$name.yaml" $args[2] -WhatIf
            }
        } | ForEach-Object { $_ -replace '.*Solve (\d+) of.*', '$1' } | Should -Be 40, 720, 600, 420
    }
}

Describe 'Compare-Paper.ps1' {
    BeforeAll {
        $compare = Get-ProjectPath 'examples/studies/Compare-Paper.ps1'

        # Runs an example study with two seeds and these other cuts, and returns its folder.
        function Invoke-CutDown([string] $Name, [hashtable] $Cuts) {
            [string] $text = (Get-Content (Get-ProjectPath "examples/studies/$Name.yaml") -Raw) -replace 'seeds: \d+', 'seeds: 2'
            $Cuts.Keys.ForEach({ $text = $text -replace $_, $Cuts[$_] })
            Set-Content "$TestDrive/$Name.yaml" $text
            $null = Invoke-RmssaStudy "$TestDrive/$Name.yaml" "$TestDrive/$Name"
            "$TestDrive/$Name"
        }
    }

    It 'sets our mean beside Table 7, in any culture' {
        $folder = Invoke-CutDown table7 @{ 'count: \[.*?\]' = 'count: 50'; 'granularity: \[.*?\]' = 'granularity: 4' }
        $cell = Measure-RmssaStudy $folder | Where-Object Algorithm -EQ 'FF-G'
        $printed = ((Invoke-InCulture de-DE { & $compare -Table7 $folder }) -like '| 50 | 4 | 41.40 |*').Split('|').Trim()
        [double] ($printed[4] -split ' ')[0] | Should -Be $cell.MeanMaxSlotIndex
        [double] $printed[5] | Should -Be ([math]::Round(($cell.MeanMaxSlotIndex - 41.4) / $cell.StandardError, 1))
    }

    It 'finds each row of Tables 8 and 9' {
        $folder = Invoke-CutDown tables8-9 @{ 'count: 100' = 'count: 3'; 'hotspotCount: 20' = 'hotspotCount: 1' }
        $rows = (& $compare -Tables8And9 $folder) -like '*±*'
        $rows | Should -HaveCount 20
        $rows[6] | Should -BeLike '| Same source | K = 2 | 138.67 |*'
    }

    It 'compares the times for each number of groups' {
        $folder = Invoke-CutDown figures8-9 @{ 'count: \[.*?\]' = 'count: 1' }
        (& $compare -Figures8And9 $folder) -match '^\| \d' -replace '^\| (\d) \| (\d) \| 2 \|.* to .*', '$1/$2' |
            Should -Be '4/4', '4/2', '4/1', '6/6', '6/3', '6/2', '6/1'
    }

    It 'refuses an unfinished study' {
        $null = Invoke-RmssaStudy (Get-ProjectPath 'examples/studies/quick.yaml') "$TestDrive/part" -Shard 0 -ShardCount 40
        { & $compare -Table7 "$TestDrive/part" -WarningAction SilentlyContinue } | Should -Throw '*missing or failed runs*'
    }
}
