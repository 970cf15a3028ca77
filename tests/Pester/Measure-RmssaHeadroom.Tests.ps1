BeforeAll {
    $network = @{ Source = 'A'; Target = 'B'; LengthKm = 100 }, @{ Source = 'B'; Target = 'C'; LengthKm = 950 } |
        New-SdmNetwork -Fiber SMF -Slots 10 -CarrierGHz 12.5 -GuardGHz 0 -Modulation @{ Name = 'one'; GbpsPerCarrier = 100; ReachKm = 1000 }
    $set = @{ Source = 'A'; Destination = 'B'; Gbps = 300 }, @{ Source = 'B'; Destination = 'C'; Gbps = 100 } | New-TrafficSet -Network $network
}

Describe 'Measure-RmssaHeadroom' {
    It 'finds the last factor that fits, and the link that fills' {
        $row = $set | Measure-RmssaHeadroom
        $row.Growth, $row.GrowthBound, "$($row.Bottlenecks)" | Should -Be 3.333, 3.334, 'A-B'
        ($row.Plan | Test-RmssaPlan).Valid | Should -BeTrue
    }

    It 'goes around what a plan went around' {
        ($set | Invoke-RmssaSolve -Existing @{ FirstSlot = 0; LastSlot = 3 } | Measure-RmssaHeadroom).Growth | Should -Be 2
    }

    It 'says why nothing fits' {
        $far = @{ Source = 'A'; Destination = 'C'; Gbps = 100 } | New-TrafficSet -Network $network
        ($far | Measure-RmssaHeadroom -WarningVariable warnings -WarningAction SilentlyContinue).Growth | Should -Be 0
        $warnings | Should -BeLike '*beyond the longest reach*'
        ($far | Measure-RmssaHeadroom -RegenerateAt B).Growth | Should -Be 10
    }
}
