Describe 'New-TrafficSet' {
    BeforeAll {
        $network = New-SdmNetwork N6S9
        $good = @{ Id = 'a'; Source = 0; Destination = 1; Gbps = 100 }
    }

    It 'gives one set for each network and seed' {
        $sets = $network, (New-SdmNetwork NSFNET) | New-TrafficSet -Count 7 -Seed 3, 4
        $sets.Name | Should -Be 'N6S9-7-seed3', 'N6S9-7-seed4', 'NSFNET-7-seed3', 'NSFNET-7-seed4'
        $sets.ForEach({ $_.Requests.Count }) | Should -Be 7, 7, 7, 7
    }

    It 'draws the same requests from the same seed, whatever runs over the nodes' {
        $first, $second = $network | New-TrafficSet -Count 20 -Seed 1, 2
        (New-SdmNetwork N6S9 -Granularity 4 | New-TrafficSet -Count 20).Requests.Equals($first.Requests) | Should -BeTrue
        $second.Requests.Equals($first.Requests) | Should -BeFalse
    }

    It 'follows the pattern' {
        $set = $network | New-TrafficSet -Count 30 -Source 2 -Hotspot 4, 5 -HotspotCount 10 -MinGbps 7 -MaxGbps 8 -Bidirectional -Protection Node
        $requests = $set.Requests
        $requests.Where({ $_.Source -eq '4' -and $_.Destination -eq '5' }).Count | Should -Be 10
        $requests.Where({ $_.Source -eq '2' -and $_.Bidirectional -and $_.Protection -eq 'Node' }).Count | Should -Be 20
        $requests.Gbps | Sort-Object -Unique | Should -Be 7, 8
    }

    It 'takes either the rows or the network from the pipeline' {
        $rows = $good, @{ Source = '2'; Destination = '5'; Gbps = '1.2 Tbps'; Bidirectional = 'False'; Protection = 'link' }
        $set = New-TrafficSet -Network $network -Request $rows
        $set.TotalGbps, $set.Requests[1].Bidirectional, $set.Requests[1].Protection | Should -Be 1300, $false, 'Link'
        ($rows | New-TrafficSet -Network $network).Equals($set) | Should -BeTrue
        ($network | New-TrafficSet -Request $rows).Equals($set) | Should -BeTrue
        ($set.Requests | ConvertTo-Csv | ConvertFrom-Csv | New-TrafficSet $network).Equals($set) | Should -BeTrue
    }

    It 'keeps rules through <Way>' -ForEach @(
        @{ Way = 'its own objects'; Copy = { $_.Requests } }
        @{ Way = 'Select-Object'; Copy = { $_.Requests | Select-Object * } }
        @{ Way = 'CSV'; Copy = { $_.Requests | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Way = 'JSON'; Copy = { $_.Requests | ConvertTo-Json | ConvertFrom-Json } }
        @{ Way = 'serialized requests'; Copy = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_.Requests)) } }
        @{ Way = 'a serialized set'; Copy = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_)).Requests } }
    ) {
        $rules = @{ MaxLengthKm = 5000.5; MaxLatencyMs = 30; MaxHops = 4; Avoid = 4, 5; Via = 1; Route = '0;1;2'; FirstSlot = 0; Modulations = 'dp-qpsk' }
        $rules += @{ SpacingGHz = 50; DiversityGroup = 'bank'; Diversity = 'Node'; Protection = 'RiskGroup' }
        $set = $good, (@{ Source = 0; Destination = 2; Gbps = 100 } + $rules) | New-TrafficSet $network -WarningAction Stop
        "$($set.Requests[1].Avoid)", "$($set.Requests[1].Route)", $set.Requests[1].FirstSlot | Should -Be '4 5', '0 1 2', 0
        ($set | ForEach-Object $Copy | New-TrafficSet $network -WarningAction Stop).Equals($set) | Should -BeTrue
    }

    It 'reads what was added to a request' {
        $requests = ($good | New-TrafficSet $network).Requests | Add-Member -NotePropertyMembers @{ Quantity = 2; MaxHops = 3 } -Force -PassThru
        ($requests | New-TrafficSet $network).Requests.MaxHops | Should -Be 3, 3
    }

    It 'shows the rules of a request' {
        ($good + @{ MaxHops = 2; FirstSlot = 0 } | New-TrafficSet $network).Requests | Out-String -Width 200 | Should -BeLike '*MaxHops 2, FirstSlot 0*'
    }

    It 'takes the ends and rates of lightpaths, but not their slots' {
        $plan = $good | New-TrafficSet $network | Invoke-RmssaSolve -Algorithm FF-G
        ($plan.Lightpaths | New-TrafficSet $network -WarningAction Ignore).Requests | Should -Be $plan.TrafficSet.Requests
    }

    It 'lists the columns of piped rows that it does not read' {
        $null = $good + @{ Customer = 'Acme'; Notes = 'new' } | New-TrafficSet $network -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -Be "The Request rows: the column 'Customer' is not read."
    }

    It 'splits rows and random requests' {
        ($good + @{ Count = 2 } | New-TrafficSet $network -SplitGbps 60).Requests.Gbps | Should -Be 60, 40, 60, 40
        $whole, $split = (New-TrafficSet $network -Count 9), (New-TrafficSet $network -Count 9 -SplitGbps 100)
        $split.TotalGbps, ($split.Requests.Gbps | Measure-Object -Maximum).Maximum | Should -Be $whole.TotalGbps, 100
        Assert-RmssaError { $good | New-TrafficSet $network -SplitGbps 0 } InvalidOption '*SplitGbps*'
    }

    It 'makes an empty set from no rows' {
        $sets = (@() | New-TrafficSet -Network $network), (New-TrafficSet $network -Request $null), (New-TrafficSet $network -Count 0)
        $sets.ForEach({ $_.Requests.ToString() }) | Should -Be '0 requests', '0 requests', '0 requests'
    }

    It 'names the row with <Case>, and gives no set' -ForEach @(
        @{ Case = 'an unknown node'; Change = @{ Source = 'Lyon' }; Id = 'UnknownNode'; Text = "Source 'Lyon'" }
        @{ Case = 'one node at both ends'; Change = @{ Source = 1 }; Id = 'InvalidRequest'; Text = "both '1'" }
        @{ Case = 'a zero rate'; Change = @{ Gbps = 0 }; Id = 'InvalidRequest'; Text = 'Gbps is 0' }
        @{ Case = 'a negative rate'; Change = @{ Gbps = -100 }; Id = 'InvalidRequest'; Text = 'Gbps is -100' }
        @{ Case = 'a NaN rate'; Change = @{ Gbps = [double]::NaN }; Id = 'InvalidRequest'; Text = 'NaN' }
        @{ Case = 'a duplicate id'; Change = @{ Id = 'a' }; Id = 'DuplicateId'; Text = "'a'" }
    ) {
        $bad = @{ Id = 'b'; Source = 0; Destination = 1; Gbps = 100 }
        $Change.Keys.ForEach({ $bad[$_] = $Change[$_] })
        $sets = [Collections.Generic.List[object]]::new()
        Assert-RmssaError { $good, $bad | New-TrafficSet -Network $network | ForEach-Object { $sets.Add($_) } } $Id "Row 2:*$Text*"
        $sets | Should -BeNullOrEmpty
    }

    It 'goes on after a network that lacks a node' {
        $sets = $network, (New-SdmNetwork NSFNET) | New-TrafficSet -Count 5 -Source 8 -ErrorVariable errors -ErrorAction SilentlyContinue
        $sets.Network.Name | Should -Be NSFNET
        $errors.FullyQualifiedErrorId | Should -BeLike 'UnknownNode,*'
    }

    It 'refuses a hotspot without its count' {
        Assert-RmssaError { $network | New-TrafficSet -Count 5 -Hotspot 1, 2 } InvalidOption '*-HotspotCount*'
    }
}
