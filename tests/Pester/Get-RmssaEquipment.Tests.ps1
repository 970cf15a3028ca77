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
}
