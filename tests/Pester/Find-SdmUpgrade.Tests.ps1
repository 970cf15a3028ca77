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

    It 'gives as many rows as are asked for' {
        (Find-SdmUpgrade $set -Count 1).FiberPair | Should -Be 'B-C'
        Assert-RmssaError { Find-SdmUpgrade $set -Count 0 } InvalidOption '*Count is 0*'
    }
}
