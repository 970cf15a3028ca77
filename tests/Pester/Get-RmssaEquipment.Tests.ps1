Describe 'Get-RmssaEquipment' {
    It 'counts each end of each carrier once, and those in regenerators' {
        $network = @{ Source = 'A'; Target = 'B'; LengthKm = 900 }, @{ Source = 'B'; Target = 'C'; LengthKm = 900 } |
            New-SdmNetwork -Modulation @{ Name = 'ZR'; GbpsPerCarrier = 400; ReachKm = 1000; Cost = 1.5 }
        $plan = @{ Source = 'A'; Destination = 'C'; Gbps = 800; Bidirectional = $true }, @{ Source = 'B'; Destination = 'C'; Gbps = 100 } |
            New-TrafficSet -Network $network | Invoke-RmssaSolve -RegenerateAt B
        $rows = $plan | Get-RmssaEquipment
        $rows.ForEach({ $_.Node, $_.Modulation, $_.Transceivers, $_.InRegenerators, $_.Cost -join ' ' }) | Should -Be 'A ZR 2 0 3', 'B ZR 5 4 7.5', 'C ZR 3 0 4.5'
        ($rows | Measure-Object Cost -Sum).Sum | Should -Be $plan.Cost
    }

    It 'lists only what an earlier plan lacks, and uses freed transceivers again' {
        $line = @{ Source = 'A'; Target = 'B'; LengthKm = 50 }, @{ Source = 'B'; Target = 'C'; LengthKm = 50 } |
            New-SdmNetwork -Modulation @{ Name = 'M'; GbpsPerCarrier = 100; ReachKm = 500; Cost = 1.5 }
        $earlier = @{ Id = 'old'; Source = 'A'; Destination = 'B'; Gbps = 200 } | New-TrafficSet -Network $line | Invoke-RmssaSolve
        $order = @{ Id = 'new'; Source = 'A'; Destination = 'C'; Gbps = 300 } | New-TrafficSet -Network $line
        $rows = $earlier | Update-RmssaPlan -Remove old -Add $order | Get-RmssaEquipment -Reference $earlier
        $rows.ForEach({ "$_ for $($_.Cost)" }) | Should -Be 'A: 1 x M for 1.5', 'C: 3 x M for 4.5'
    }
}
