BeforeAll {
    # A to C is beyond both reaches. Each half takes one carrier of Fast (cost 3) or two of Slow (cost 2 in all).
    $modes = 'Fast,200,1000,3', 'Slow,100,1000,1' | ConvertFrom-Csv -Header Name, GbpsPerCarrier, ReachKm, Cost
    $network = 'A,B,900', 'B,C,900' | ConvertFrom-Csv -Header Source, Target, LengthKm | New-SdmNetwork -Fiber SMF -Modulation $modes
    $traffic = $network | New-TrafficSet -Request @{ Id = 'far'; Source = 'A'; Destination = 'C'; Gbps = 200; Bidirectional = $true }
}

Describe 'Rows of a regenerated route' {
    It 'need no ends, and are valid only where regenerators are allowed' {
        $rows = 'Forward,A;B,0', 'Forward,B;C,1', 'Reverse,B;A,0', 'Reverse,C;B,1' -replace '$', ',far,Fast,0,3' |
            ConvertFrom-Csv -Header Direction, Path, Segment, RequestId, Modulation, FirstSlot, LastSlot
        ($rows | Test-RmssaPlan -TrafficSet $traffic -RegenerateAt B).Violations | Should -BeNullOrEmpty
        ($rows | Test-RmssaPlan -TrafficSet $traffic).Valid | Should -BeFalse

        $stated = $rows | Select-Object *, @{ Name = 'RegenerateAt'; Expression = { 'A;B' } }
        ($stated | Test-RmssaPlan -TrafficSet $traffic).Valid | Should -BeTrue
        ($stated | Test-RmssaPlan -TrafficSet $traffic -RegenerateAt A).Valid | Should -BeFalse
    }
}
