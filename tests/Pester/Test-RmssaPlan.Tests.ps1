BeforeAll {
    # The optimum stacks 4 and 7 slots on the link from A to B. The network is a tree, so there is no other route.
    $network = @(
        @{ Source = 'A'; Target = 'B'; LengthKm = 500.5 }
        @{ Source = 'B'; Target = 'C'; LengthKm = 500 }
        @{ Source = 'B'; Target = 'D'; LengthKm = 100 }
    ) | New-SdmNetwork -Fiber SMF -Slots 40
    $traffic = New-TrafficSet $network -Request @(
        @{ Id = 'near'; Source = 'A'; Destination = 'B'; Gbps = 200 }
        @{ Id = 'far'; Source = 'A'; Destination = 'C'; Gbps = 300 }
    )
    $plan = $traffic | Invoke-RmssaSolve

    function Copy-ThroughCsv([object[]] $Rows) {
        $Rows | Export-Csv TestDrive:/rows.csv
        Import-Csv TestDrive:/rows.csv
    }
}

Describe 'Test-RmssaPlan' {
    It 'verifies a plan and its bound' {
        $check = $plan | Test-RmssaPlan
        $check.Name, $check.Valid, $check.BoundVerified, $check.Violations.Count | Should -Be $plan.Name, $true, $true, 0
    }

    It 'verifies lightpaths and prices that went through CSV in <_>' -ForEach 'en-US', 'de-DE' {
        $rows, $prices = Invoke-InCulture $_ { (Copy-ThroughCsv $plan.Lightpaths), (Copy-ThroughCsv $plan.Proof.Prices) }
        $check = $rows | Test-RmssaPlan -TrafficSet $traffic -Proof $prices -LowerBound $plan.LowerBound
        $check.Violations | Should -BeNullOrEmpty
        $check.BoundVerified | Should -BeTrue
    }

    It 'verifies no bound without a proof' {
        $check = Test-RmssaPlan -Lightpath $plan.Lightpaths -TrafficSet $traffic
        $check.Valid, $check.BoundVerified | Should -Be $true, $false
    }

    It 'rejects <Case>, in memory and from CSV' -ForEach @(
        @{ Case = 'an overlap'; Change = @{ FirstSlot = 3; LastSlot = 9 }; Text = 'overlap' }
        @{ Case = 'a path beyond reach'; Change = @{ Modulation = 'DP-16QAM' }; Text = 'reach' }
        @{ Case = 'too few slots'; Change = @{ FirstSlot = 20; LastSlot = 24 }; Text = 'takes 7' }
        @{ Case = 'a broken path'; Change = @{ Links = '0;3' }; Text = 'link 3' }
        @{ Case = 'a path to another node'; Change = @{ Links = '0;4'; Path = 'A;B;D' }; Text = "'D'" }
        @{ Case = 'an unknown request'; Change = @{ RequestId = 'ghost' }; Text = 'ghost' }
        @{ Case = 'a group out of range'; Change = @{ Group = 1 }; Text = 'group 1' }
        @{ Case = 'slots above the band'; Change = @{ FirstSlot = 34; LastSlot = 40 }; Text = '40' }
        @{ Case = 'a negative slot'; Change = @{ FirstSlot = -7; LastSlot = -1 }; Text = '-7' }
    ) {
        $rows = $plan.Lightpaths | Select-Object *
        $Change.Keys.ForEach({ ($rows | Where-Object Gbps -EQ 300).$_ = $Change[$_] })
        foreach ($spoiled in $rows, (Copy-ThroughCsv $rows)) {
            $check = Test-RmssaPlan -Lightpath $spoiled -TrafficSet $traffic
            $check.Valid | Should -BeFalse
            "$($check.Violations)" | Should -BeLike "*$Text*"
        }
    }

    It 'rejects a missing request, unless blocking is allowed' {
        $rows = Copy-ThroughCsv $plan.Lightpaths | Where-Object RequestId -EQ near
        ($rows | Test-RmssaPlan -TrafficSet $traffic).Violations | Should -BeLike '*far*'
        ($rows | Test-RmssaPlan -TrafficSet $traffic -AllowBlocking).Valid | Should -BeTrue
        (@() | Test-RmssaPlan -TrafficSet $traffic).Violations | Should -HaveCount 2
    }

    It 'rejects lightpaths on existing spectrum' {
        (Test-RmssaPlan -Lightpath $plan.Lightpaths -TrafficSet $traffic -Existing @{ FirstSlot = 0; LastSlot = 0 }).Valid | Should -BeFalse
        (Test-RmssaPlan -Lightpath $plan.Lightpaths -TrafficSet $traffic -Existing @{ FirstSlot = 11; LastSlot = 39 }).Valid | Should -BeTrue
        ($plan | Test-RmssaPlan -Existing @{ FirstSlot = 0; LastSlot = 0 }).Valid | Should -BeFalse
        ($plan | Test-RmssaPlan -Existing @{ FirstSlot = 11; LastSlot = 39 }).Valid | Should -BeTrue
    }

    It 'rejects a proof with <Case>' -ForEach @(
        @{ Case = 'no prices'; Column = 'Price'; Value = 0 }
        @{ Case = 'negative prices'; Column = 'Price'; Value = -1 }
        @{ Case = 'prices on an idle link'; Column = 'Link'; Value = 5 }
        @{ Case = 'an unknown link'; Column = 'Link'; Value = 99 }
    ) {
        $prices = Copy-ThroughCsv $plan.Proof.Prices
        $prices | ForEach-Object { $_.$Column = $Value }
        $check = Test-RmssaPlan -Lightpath $plan.Lightpaths -TrafficSet $traffic -Proof $prices -LowerBound $plan.LowerBound
        $check.Valid, $check.BoundVerified | Should -Be $false, $false
    }

    It 'rejects a bound above what the prices prove' {
        $shifted = $plan.Lightpaths | Select-Object RequestId, Path, Modulation, FirstSlot, LastSlot
        $shifted | ForEach-Object { $_.FirstSlot += 5; $_.LastSlot += 5 }
        (Test-RmssaPlan -Lightpath $shifted -TrafficSet $traffic -Proof $plan.Proof -LowerBound 10).BoundVerified | Should -BeTrue
        (Test-RmssaPlan -Lightpath $shifted -TrafficSet $traffic -Proof $plan.Proof -LowerBound 11).Valid | Should -BeFalse
    }

    It 'holds regenerated rows to the sites, and a bound on them to the objective' {
        $line = New-SdmNetwork -Link @{ Source = 'A'; Target = 'B'; LengthKm = 100 }, @{ Source = 'B'; Target = 'C'; LengthKm = 100 }
        $set = New-TrafficSet -Network $line -Request @{ Id = 'x'; Source = 'A'; Destination = 'C'; Gbps = 200 }
        $rows = 'RequestId,Segment,Path,Modulation,Group,FirstSlot,LastSlot', 'x,0,A;B,DP-16QAM,0,0,3', 'x,1,B;C,DP-16QAM,0,0,3' | ConvertFrom-Csv
        ($rows | Test-RmssaPlan -TrafficSet $set).Violations | Should -BeLike "*regenerator at 'B', which RegenerateAt does not name*"
        ($rows | Test-RmssaPlan -TrafficSet $set -RegenerateAt *).Valid | Should -BeTrue
        ($rows | Test-RmssaPlan -TrafficSet $set -RegenerateAt B -LowerBound 3).Violations | Should -BeLike '*1, where 0 would do*'
        ($rows | Test-RmssaPlan -TrafficSet $set -RegenerateAt B -LowerBound 3 -Objective Cost).Valid | Should -BeTrue
    }

    It 'refuses a proof without its bound' {
        Assert-RmssaError { Test-RmssaPlan -Lightpath $plan.Lightpaths -TrafficSet $traffic -Proof $plan.Proof } InvalidOption '*-LowerBound*'
    }
}
