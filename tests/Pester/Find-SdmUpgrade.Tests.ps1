BeforeAll {
    $network = @{ Source = 'A'; Target = 'B'; LengthKm = 100 }, @{ Source = 'B'; Target = 'C'; LengthKm = 100 } |
        New-SdmNetwork -Fiber SMF -Slots 10 -CarrierGHz 12.5 -GuardGHz 0 -Modulation @{ Name = 'one'; GbpsPerCarrier = 100; ReachKm = 1000 }
    $set = @{ Source = 'B'; Destination = 'C'; Gbps = 400; Count = 4 } | New-TrafficSet -Network $network
}

Describe 'Find-SdmUpgrade' {
    It 'ranks the pairs by what solving again gives' {
        $rows = $set | Find-SdmUpgrade
        $rows.ForEach({ $_.Source, $_.Target, $_.MaxSlotIndex, $_.CarriedGbps, $_.GainedGbps -join ' ' }) | Should -Be 'B C 7 1600 800', 'A B 7 800 0'
        ($rows.Plan | Test-RmssaPlan).Valid | Should -Be $true, $true
    }

    It 'shows which of two parallel pairs is meant, and the cost by which rows may be ranked' -ForEach @(
        @{ Names = 'road', 'rail'; Shown = 'road', 'rail' }
        @{ Names = '', ''; Shown = 'A-B (link 0)', 'A-B (link 2)' }
    ) {
        $parallel = $Names.ForEach({ @{ Name = $_; Source = 'A'; Target = 'B'; LengthKm = 100 } }) | New-SdmNetwork -Fiber SMF
        $rows = @{ Source = 'A'; Destination = 'B'; Gbps = 100 } | New-TrafficSet -Network $parallel | Find-SdmUpgrade -Objective Cost
        $lines = $rows | Out-String -Width 80 -Stream
        $Shown.ForEach({ $lines -like "$_ * 2" | Should -HaveCount 1 })
    }

    It 'gives as many rows as are asked for' {
        (Find-SdmUpgrade $set -Count 1).FiberPair | Should -Be 'B-C'
        Assert-RmssaError { Find-SdmUpgrade $set -Count 0 } InvalidOption '*Count is 0*'
    }
}
