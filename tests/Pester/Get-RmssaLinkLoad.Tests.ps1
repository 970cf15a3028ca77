Describe 'Get-RmssaLinkLoad' {
    BeforeAll {
        # Two triangles, joined by the bridge from C to D.
        $links = 'A B', 'B C', 'A C', 'C D', 'D E', 'E F', 'D F' -replace '$', ' 100' | ConvertFrom-Csv -Delimiter ' ' -Header Source, Target, LengthKm
        $requests = 'A E', 'A F', 'B E', 'B F', 'C E', 'A D', 'B D', 'C F' -replace '$', ' 400' |
            ConvertFrom-Csv -Delimiter ' ' -Header Source, Destination, Gbps
        $plan = $links | New-SdmNetwork -Cores 2 -Slots 100 | New-TrafficSet -Request $requests | Invoke-RmssaSolve
        $loads = $plan | Get-RmssaLinkLoad
    }

    It 'gives one row for each link' {
        $loads.Link | Should -Be (0..13)
        $loads[6].UsedSlots, $loads[6].MaxSlotIndex, $loads[6].UtilizationPercent | Should -Be 56, 27, 28
        $loads[7].UsedSlots, $loads[7].MaxSlotIndex | Should -Be 0, -1
    }

    It 'shows existing slots' {
        $around = $plan.TrafficSet | Invoke-RmssaSolve -Existing @{ Links = 7; FirstSlot = 0; LastSlot = 10 }
        $around | Get-RmssaLinkLoad | Out-String -Width 80 | Should -Match '(?s)Existing.* 7 D +C +0 +22 '
    }

    It 'names the bridge and no other link' {
        $loads | Where-Object Bottleneck | ForEach-Object ToString | Should -Be 'C to D'
        $plan.Explanation | Should -BeLike '*C to D*'
    }

    It 'takes the link with the highest share in use for the fullest, where links differ in their cores' {
        $uneven = @{ Source = 'A'; Target = 'B'; LengthKm = 100; Cores = 1 }, @{ Source = 'B'; Target = 'C'; LengthKm = 100 } | New-SdmNetwork -Slots 8
        $set = 'A B 400', 'B C 400', 'B C 400' | ConvertFrom-Csv -Delimiter ' ' -Header Source, Destination, Gbps | New-TrafficSet -Network $uneven
        $set | Invoke-RmssaSolve | Get-RmssaLinkLoad | Where-Object Bottleneck | ForEach-Object ToString | Should -Be 'A to B'
    }

    It 'points to where a parallel fibre lowers the optimum' {
        $doubled = $links + $links[3] | New-SdmNetwork -Cores 2 | New-TrafficSet -Request $requests | Invoke-RmssaSolve
        $plan.Status, $plan.MaxSlotIndex, $doubled.Status, $doubled.MaxSlotIndex | Should -Be 'Optimal', 27, 'Optimal', 13
    }
}
