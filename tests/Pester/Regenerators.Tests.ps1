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

Describe 'Invoke-RmssaSolve -RegenerateAt' {
    BeforeAll {
        $narrow = $traffic | Invoke-RmssaSolve -RegenerateAt b
        $cheap = $traffic | Invoke-RmssaSolve -RegenerateAt * -Objective Cost
    }

    It 'carries a request that is beyond every reach, in the least spectrum or at the least cost' {
        Assert-RmssaError { $traffic | Invoke-RmssaSolve } Infeasible '*-RegenerateAt*'
        $narrow.Status, $narrow.MaxSlotIndex, $narrow.Regenerators, $narrow.Cost, "$($narrow.RegenerateAt)" | Should -Be 'Optimal', 3, 1, 12, 'B'
        $cheap.Status, $cheap.Regenerators, $cheap.Cost, $cheap.CostBound, "$($cheap.RegenerateAt)" | Should -Be 'Optimal', 1, 8, 8, 'A B C'
    }

    It 'refuses <_>, which matches no node' -ForEach 'D', 'X*' {
        Assert-RmssaError { $traffic | Invoke-RmssaSolve -RegenerateAt B, $_ } UnknownNode "*RegenerateAt*'$_'*"
    }

    It 'keeps the whole plan in <_>' -ForEach 'json', 'yaml' {
        foreach ($plan in $narrow, $cheap) {
            $plan | Export-RmssaPlan "TestDrive:/plan.$_"
            $again = Import-RmssaPlan "TestDrive:/plan.$_"
            $again.Equals($plan) | Should -BeTrue
            $check = $again | Test-RmssaPlan
            $check.Valid, $check.BoundVerified | Should -Be $true, $true
        }
    }

    It 'writes a CSV file that passes the check, and that the next plan goes around' {
        $cheap | Export-RmssaPlan TestDrive:/plan.csv
        (Import-Csv TestDrive:/plan.csv | Test-RmssaPlan -TrafficSet $traffic).Violations | Should -BeNullOrEmpty
        $next = $traffic | Invoke-RmssaSolve -RegenerateAt B -Existing TestDrive:/plan.csv
        $next.Existing.Count, $next.MaxSlotIndex | Should -Be 4, 10
        ($next | Test-RmssaPlan -Existing $cheap).Valid | Should -BeTrue
    }

    It 'reports the cost and the regenerators' {
        $null = $cheap | Export-RmssaReport TestDrive:/plan.html
        Get-Content TestDrive:/plan.html -Raw | Should -Match '(?s)<dt>Cost bound</dt><dd>8<.*<dt>Regenerators</dt><dd>1<'
    }

    It 'compares candidate paths' {
        ($traffic | Compare-KPathModel -K 1 -RegenerateAt B).MaxSlotIndex | Should -Be 3, 3
    }

    It 'exports no model of such a plan' {
        Assert-RmssaError { $narrow | Export-RmssaModel TestDrive:/model.lp } NotSupported
    }
}

Describe 'A study with regenerators' {
    It 'stores and measures both objectives' {
        $network | Export-SdmNetwork TestDrive:/line.yaml
        $traffic | Export-TrafficSet TestDrive:/far.csv
        Set-Content TestDrive:/study.yaml 'network: { path: line.yaml }', 'traffic: { path: far.csv }', 'solve: { regenerateAt: "*", objective: [Spectrum, Cost] }'

        foreach ($reused in $false, $true) {
            $runs = Invoke-RmssaStudy TestDrive:/study.yaml TestDrive:/out
            $runs.ForEach({ "$($_.Reused) $($_.Proven) $($_.Regenerators) $($_.Cost)/$($_.CostBound)" }) | Should -Be "$reused True 1 12/", "$reused True 1 8/8"
        }
        ($runs | ConvertTo-Csv -UseQuotes Never)[0] | Should -BeLike '*,OtherSettings,Regenerators,Cost,CostBound,CostGapPercent,CarriedGapPercent'
        (Measure-RmssaStudy TestDrive:/out).MeanCost | Should -Be 12, 8
    }
}
