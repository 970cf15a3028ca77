Describe 'Compare-KPathModel' {
    BeforeAll {
        # Three routes from A to B share six requests of 4 slots, so each further path saves spectrum.
        $network = 'A B 100', 'A C 100', 'C B 100', 'A D 100', 'D B 100' | ConvertFrom-Csv -Delimiter ' ' -Header Source, Target, LengthKm |
            New-SdmNetwork -Fiber SMF
        $traffic = $network | New-TrafficSet -Count 6 -Source A -Destination B -MinGbps 200 -MaxGbps 200
        $rows = $traffic | Compare-KPathModel -K 3, 1, 2
    }

    It 'gives one row for each K and one for all paths' {
        $rows.ForEach({ "$($_.Model) $($_.K)" }) | Should -Be 'KPath 1', 'KPath 2', 'KPath 3', 'Node '
        $rows.MaxSlotIndex | Should -Be 23, 11, 7, 7
        $rows.ExcessSlots | Should -Be 16, 4, 0, 0
        $rows.Solved | Should -Not -Contain $false
    }

    It 'says in its view which K is enough' {
        ($rows | Out-String -Stream -Width 120) -match '^(KPath|Node)' -replace '^.*\d ' | ForEach-Object Trim |
            Should -Be 'too few', 'too few', 'enough', 'all paths'
    }

    It 'says in its view where the traffic does not fit' {
        $view = $traffic | Compare-KPathModel -K 1 -Existing @{ FirstSlot = 10; LastSlot = 319 } | Out-String -Width 120
        $view | Should -BeLike '*KPath*no fit*Node*all paths*'
    }

    It 'tries K from 2 to 5, around existing spectrum' {
        $around = $traffic | Compare-KPathModel -Existing @{ FirstSlot = 0; LastSlot = 9 }
        $around.K | Should -Be 2, 3, 4, 5, $null
        $around.MaxSlotIndex | Should -Be 21, 17, 17, 17, 17
    }

    It 'refuses a K of 0' {
        Assert-RmssaError { $traffic | Compare-KPathModel -K 2, 0 } InvalidOption 'K is 0*'
    }
}
