BeforeAll {
    $links = Import-Csv (Get-ProjectPath 'examples/operator/links.csv')
    $network = $links | New-SdmNetwork -Slots 40
    $first = Import-Csv (Get-ProjectPath 'examples/operator/services.csv') | New-TrafficSet -Network $network | Invoke-RmssaSolve
    function New-Order([string] $Id, [double] $Gbps = 400) { @{ Id = $Id; Source = 'Paris'; Destination = 'Berlin'; Gbps = $Gbps } | New-TrafficSet -Network $network }
}

Describe 'Update-RmssaPlan' {
    It 'gives one valid plan of all services, in which those that stay have not moved' {
        $plan = $first | Update-RmssaPlan -Add (New-Order a), (New-Order b) -Remove archive, research
        $plan.TrafficSet.Requests.Id | Should -Be ($first.TrafficSet.Requests.Id.Where({ $_ -notin 'archive', 'research' }) + 'a', 'b')
        $plan.Lightpaths | Where-Object RequestId -NotIn a, b | Should -Be ($first.Lightpaths | Where-Object RequestId -NotIn archive, research)
        ($plan | Test-RmssaPlan).Violations | Should -BeNullOrEmpty
        $plan.Explanation | Should -BeLike '10 services are kept in place, and the status and bounds hold only while*'
        $plan | Out-String | Should -Match 'kept in place +10'
    }

    It 'replaces a request that is both removed and added' {
        (Compare-RmssaPlan $first ($first | Update-RmssaPlan -Remove archive -Add (New-Order archive))).Change | Should -Be Rerouted
    }

    It 'leaves the variable as it was after <ErrorId>' -ForEach @(
        @{ ErrorId = 'UnknownId'; Message = "*'x', 'y'*"; Change = { @{ Remove = 'x', 'archive', 'y' } } }
        @{ ErrorId = 'UnknownId'; Message = "*Did you mean 'archive'?"; Change = { @{ Remove = 'Archive' } } }
        @{ ErrorId = 'UnknownId'; Message = "*'archiv'. The plan's TrafficSet.Requests lists its ids."; Change = { @{ Remove = 'archiv' } } }
        @{ ErrorId = 'DuplicateId'; Message = "*'archive'*"; Change = { @{ Add = New-Order archive } } }
        @{ ErrorId = 'Infeasible'; Message = '*is not updated*AllowBlocking*'; Change = { @{ Add = New-Order huge 9000 } } }
        @{ ErrorId = 'NetworkMismatch'; Message = '*lacks the link*in use by*'; Change = { @{ Network = $links[0..8] + $links[11] | New-SdmNetwork -Slots 40 } } }
    ) {
        $state, $parameters = @{ Live = $first }, (& $Change)
        Assert-RmssaError { $state.Live = $state.Live | Update-RmssaPlan @parameters } $ErrorId $Message
        [object]::ReferenceEquals($state.Live, $first) | Should -BeTrue
    }

    It 'follows a link table that was sorted' {
        $plan = $first | Update-RmssaPlan -Network ($links | Sort-Object LengthKm | New-SdmNetwork -Slots 40)
        "$($plan.Lightpaths.Links)" | Should -Not -Be "$($first.Lightpaths.Links)"
        Compare-RmssaPlan $first $plan | Should -BeNullOrEmpty
    }

    It 'takes the solve options, and remembers those that belong to the plan' {
        $plan = $first | Update-RmssaPlan -Add (New-Order huge 9000) -AllowBlocking -Objective Cost -RegenerateAt F* -Existing @{ FirstSlot = 39; LastSlot = 39 }
        $plan.Blocked.RequestId | Should -Be huge
        $next = $plan | Update-RmssaPlan -Remove huge -Add (New-Order small) -Algorithm KPath -K 2
        $next.Objective, "$($next.RegenerateAt)", $next.Existing.Count, $next.Algorithm | Should -Be 'Cost', 'Frankfurt', 1, 'KPath'
    }

    It 'refuses a plan that failed' {
        Assert-RmssaError { New-Order huge 9000 | Invoke-RmssaSolve -ErrorAction Ignore | Update-RmssaPlan } InvalidPlan '*Infeasible*'
    }

    It 'credits no solver with a cost that follows from what is kept' {
        $thinned = New-SdmNetwork N6S9 | New-TrafficSet -Count 3 | Invoke-RmssaSolve -Objective Cost | Update-RmssaPlan -Remove 1
        $thinned.Explanation | Should -BeLike "*What is kept costs $($thinned.Cost) on its own."
    }

    It 'warns if the added set was made with other modes, which the plan lacks' {
        $faster = $links | New-SdmNetwork -Slots 40 -Modulation @{ Name = '800G'; GbpsPerCarrier = 800; ReachKm = 5000 }
        $order = (New-Order a).Requests | New-TrafficSet -Network $faster
        $null = $first | Update-RmssaPlan -Add $order -WarningVariable warnings 3>$null
        $warnings | Should -BeLike '*is for another network*give -Network*'
    }

    It 'does not warn of the same network, once the plan has been saved' {
        $designed = New-SdmNetwork N6S9 -Equipment (Get-ProjectPath 'examples/equipment.json')
        $designed | New-TrafficSet -Count 0 | Invoke-RmssaSolve | Export-RmssaPlan TestDrive:/live.json
        $null = Import-RmssaPlan TestDrive:/live.json | Update-RmssaPlan -Add ($designed | New-TrafficSet -Count 1) -WarningVariable warnings
        $warnings | Should -BeNullOrEmpty
    }
}
