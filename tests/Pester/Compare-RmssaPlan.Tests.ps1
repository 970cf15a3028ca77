BeforeAll {
    $network = 'A,B', 'B,C', 'A,C' | ConvertFrom-Csv -Header Source, Target | Select-Object *, @{ Name = 'LengthKm'; Expression = { 100 } } | New-SdmNetwork -Fiber SMF
    function New-Plan([string[]] $Rows) {
        $Rows -replace '$', ',A,C,100' | ConvertFrom-Csv -Header Id, Route, FirstSlot, Source, Destination, Gbps | New-TrafficSet -Network $network | Invoke-RmssaSolve
    }
    $before = New-Plan 'same,A;C,0', 'gone,A;C,4', 'far,A;C,8', 'up,A;C,12'
    $after = New-Plan 'same,A;C,0', 'far,A;B;C,8', 'up,A;C,20', 'new,A;C,4'
}

Describe 'Compare-RmssaPlan' {
    It 'gives a row for each changed request, with both states' {
        $rows = Compare-RmssaPlan $before $after
        $rows.ForEach({ "$_" }) | Should -Be 'gone: Removed', 'far: Rerouted', 'up: Retuned', 'new: Added'
        $rows[1].Before, $rows[1].After, $rows[3].Before | Should -Be 'A > C, DP-16QAM, group 0, slots 8-11', 'A > B > C, DP-16QAM, group 0, slots 8-11', ''
        $rows[2].LightpathsAfter.FirstSlot | Should -Be 20
    }

    It 'shows the slots unbroken beside a mode with a long name' {
        $long = New-SdmNetwork N6S9 -Fiber SMF -Modulation @{ Name = '400G 16QAM'; GbpsPerCarrier = 400; ReachKm = 9000 }
        $one = @{ Source = 0; Destination = 1; Gbps = 400; FirstSlot = 100 } | New-TrafficSet -Network $long | Invoke-RmssaSolve
        Compare-RmssaPlan $one ($one | Update-RmssaPlan -Remove 1) | Out-String -Width 80 | Should -Match 'group 0, slots 100-103'
    }

    It 'takes the later plan from the pipeline' {
        $before | Compare-RmssaPlan $before | Should -BeNullOrEmpty
        $after | Compare-RmssaPlan -Reference $before | Should -HaveCount 4
    }
}
