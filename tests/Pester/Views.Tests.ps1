BeforeDiscovery {
    $views = (Select-Xml -LiteralPath (Get-ProjectPath 'artifacts/RmssaTools/RmssaTools.Format.ps1xml') -XPath '//View').Node |
        ForEach-Object { @{ Type = $_.Name; Labels = $_.TableControl.TableHeaders.TableColumnHeader.Label } }
}

Describe 'In 80 columns, with long names' {
    BeforeAll {
        $ends = 'Salt_Lake_City', 'San_Francisco', 'Oklahoma_City'
        $mode = @{ Name = 'OpenZR+ 400G'; GbpsPerCarrier = 400; ReachKm = 2500; RequiredGsnrDb = 15 }
        $network = 0..2 | ForEach-Object { @{ Source = $ends[$_]; Target = $ends[$_ - 1]; LengthKm = 1234.5; GsnrDb = 22.5; Name = "SPAN-000$_"; RiskGroups = 'River' } } |
            New-SdmNetwork -Name 'Western backbone' -Modulation $mode -Fiber SMF -Slots 24
        $request = @{ Source = $ends[0]; Destination = $ends[1]; Gbps = 400; Bidirectional = $true; Protection = 'RiskGroup'; MaxLatencyMs = 25 }
        $set = 1..4 | ForEach-Object { @{ Id = "circuit-000$_"; Source = $ends[0]; Destination = $ends[1]; Gbps = 400 } } | New-TrafficSet -Network $network
        $plan = $set | Invoke-RmssaSolve -Algorithm KPath -K 1
        $tidy = $plan | Optimize-RmssaPlan -MaxMoves 2
        $blocked = $request + @{ Id = 'circuit-0005' } | New-TrafficSet -Network $network | Invoke-RmssaSolve -AllowBlocking
        Set-Content TestDrive:/study.yaml 'network: { topology: NSFNET }', 'traffic: { count: 5 }', 'solve: { algorithm: KPath }'
        $samples = @(
            $network, $network.Links[0], $network.Modulations[0], $set, $blocked.TrafficSet.Requests[0], $blocked.Blocked[0]
            $plan, $plan.Lightpaths[0], $plan.Stages[0], $plan.Proof, $tidy.Moves[0]
            Get-SdmReach
            Get-SdmPath $network $ends[0] $ends[1]
            $plan | Test-RmssaPlan
            $plan | Get-RmssaLinkLoad
            $plan | Get-RmssaEquipment
            $plan | Get-RmssaFailureImpact
            $set | Measure-RmssaHeadroom -TimeLimitSeconds 2
            $set | Find-SdmUpgrade -TimeLimitSeconds 2
            $set | Compare-KPathModel -K 1
            Compare-RmssaPlan $plan $tidy
            Invoke-RmssaStudy TestDrive:/study.yaml -OutputPath TestDrive:/results
            Measure-RmssaStudy TestDrive:/results
        )
    }

    It 'the view of <Type> has all its columns' -ForEach $views {
        $lines = $samples.Where({ $_.GetType().FullName -eq $Type }) | Out-String -Width 80 -Stream
        $lines -match "^ *$($Labels -join ' +') *$" | Should -Not -BeNullOrEmpty -Because ($lines -join "`n")
    }
}
