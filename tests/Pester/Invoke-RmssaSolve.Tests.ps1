BeforeAll {
    $traffic = New-SdmNetwork N6S9 | New-TrafficSet -Count 12

    # One core, so that each 200 Gb/s request takes 4 slots of the same lane.
    $line = @{ Source = 'A'; Target = 'B'; LengthKm = 100 }, @{ Source = 'B'; Target = 'C'; LengthKm = 100 }
    function New-LineTraffic([int] $Count, [hashtable[]] $Link = $line, [hashtable] $Options = @{ Fiber = 'SMF'; Slots = 20 }) {
        $Link | New-SdmNetwork @Options | New-TrafficSet -Count $Count -Source A -Destination C -MinGbps 200 -MaxGbps 200
    }
}

Describe 'Invoke-RmssaSolve' {
    It 'gives a valid plan with <_>' -ForEach 'Auto', 'SSLC-MD', 'DMD', 'ASLC-MD', 'NodeIlp', 'KPath', 'FF-G' {
        $plan = New-LineTraffic 3 | Invoke-RmssaSolve -Algorithm $_.ToLowerInvariant()
        $plan.Algorithm | Should -BeExactly $_
        $plan.MaxSlotIndex | Should -Be 11
        ($plan | Test-RmssaPlan).Valid | Should -BeTrue
    }

    It 'emits each plan before it takes the next set' {
        $events = [Collections.Generic.List[string]]::new()
        1, 2 | ForEach-Object { $events.Add("set $_"); New-LineTraffic $_ } | Invoke-RmssaSolve | ForEach-Object { $events.Add("plan $($_.MaxSlotIndex)") }
        $events | Should -Be 'set 1', 'plan 3', 'set 2', 'plan 7'
    }

    It 'repeats its plan with one thread' {
        $first, $second = Invoke-RmssaSolve $traffic, $traffic -Threads 1 -Seed 7
        $first.Lightpaths.Equals($second.Lightpaths) | Should -BeTrue
    }

    It 'gives an empty plan for an empty set' {
        $plan = New-LineTraffic 0 | Invoke-RmssaSolve
        $plan.Status, $plan.MaxSlotIndex, $plan.Lightpaths.Count | Should -Be 'Optimal', -1, 0
    }

    It 'shows a gap of 100% whole' {
        New-LineTraffic 3 | Invoke-RmssaSolve | Export-RmssaPlan "$TestDrive/gap.yaml"
        (Get-Content "$TestDrive/gap.yaml") -replace '^lowerBound: .*', 'lowerBound: -1' | Set-Content "$TestDrive/gap.yaml"
        Import-RmssaPlan "$TestDrive/gap.yaml" | Out-String -Width 80 | Should -Match ' -1 100.0 '
    }

    It 'shows the stages with -Verbose' {
        $verbose = $traffic | Invoke-RmssaSolve -Algorithm SSLC-MD -Verbose -OutVariable plan 4>&1 | Where-Object Message
        $plan.Stages | Should -Not -BeNullOrEmpty
        $plan.Stages.ForEach({ @($verbose.Message) -like "*: $($_.Name): $($_.Outcome) in *" | Should -Not -BeNullOrEmpty })
    }

    It 'says how many slots too much traffic needs, and goes on to the next set' {
        $plans = 2, 6, 3 | ForEach-Object { New-LineTraffic $_ } | Invoke-RmssaSolve -ErrorVariable errors -ErrorAction SilentlyContinue
        $plans.Status | Should -Be 'Optimal', 'Infeasible', 'Optimal'
        $errors | Should -HaveCount 1
        $errors[0].FullyQualifiedErrorId | Should -BeLike 'Infeasible,*'
        $errors[0].Exception.Message | Should -BeLike "$($plans[1].Name): *24 slots*"
    }

    It 'names a request that is <Reason>' -ForEach @(
        @{ Reason = 'BeyondReach'; Link = @{ Source = 'B'; Target = 'C'; LengthKm = 9000 } }
        @{ Reason = 'NoPath'; Link = @{ Source = 'D'; Target = 'C'; LengthKm = 10 } }
    ) {
        $set = $line[0], $Link | New-SdmNetwork | New-TrafficSet -Request @{ Id = 'far'; Source = 'A'; Destination = 'C'; Gbps = 100 }
        Assert-RmssaError { $set | Invoke-RmssaSolve } Infeasible '*far*'
        ($set | Invoke-RmssaSolve -AllowBlocking).Blocked.Reason | Should -Be $Reason
    }

    It 'carries what fits with -AllowBlocking' {
        $plan = New-LineTraffic 6 | Invoke-RmssaSolve -AllowBlocking -ErrorAction Stop
        $plan.Status, $plan.CarriedGbps, $plan.Blocked.Reason | Should -Be 'Partial', 1000, 'NoSpectrum'
        $plan.Blocked | Out-String -Width 80 | Should -Match 'A +C +200 NoSpectrum'
    }

    It 'refuses <Case> before it solves' -ForEach @(
        @{ Case = '-K without KPath'; Options = @{ K = 2 }; Id = 'InvalidOption' }
        @{ Case = '-PathRule without KPath'; Options = @{ PathRule = 'Hops' }; Id = 'InvalidOption' }
        @{ Case = 'no time'; Options = @{ TimeLimitSeconds = 0 }; Id = 'InvalidOption' }
        @{ Case = 'no threads'; Options = @{ Threads = 0 }; Id = 'InvalidOption' }
        @{ Case = 'Auto as published'; Options = @{ AsPublished = $true }; Id = 'NotSupported' }
    ) {
        Assert-RmssaError { $traffic, $traffic | Invoke-RmssaSolve @Options } $Id
    }
}

Describe 'Invoke-RmssaSolve -Existing' {
    BeforeAll {
        $one = New-LineTraffic 1
        $first = $one | Invoke-RmssaSolve -Existing @{ FirstSlot = 0; LastSlot = 1 }
        $second = $one | Invoke-RmssaSolve -Existing $first
        $csv = $first.Lightpaths | ConvertTo-Csv | ConvertFrom-Csv
    }

    It 'goes around a plan and all that the plan went around' {
        $first.MaxSlotIndex, $second.MaxSlotIndex | Should -Be 5, 9
        ($one | Invoke-RmssaSolve -Existing $second).MaxSlotIndex | Should -Be 13
        ($one | Invoke-RmssaSolve -Existing $first, $second).MaxSlotIndex | Should -Be 13
    }

    It 'goes around lightpaths, also from CSV' {
        ($one | Invoke-RmssaSolve -Existing $csv).Lightpaths.FirstSlot | Should -Be 6
        ($one | Invoke-RmssaSolve -Existing $first.Lightpaths, $second.Lightpaths).Lightpaths.FirstSlot | Should -Be 10
    }

    It 'reads files of plans and rows, also by wildcard' {
        $first | Export-RmssaPlan TestDrive:/lit1.json
        Set-Content TestDrive:/lit2.csv 'Lit channels', 'Path;Bidirectional;CenterTHz;WidthGHz', 'A > B;yes;191,4;50'
        $plan = $one | Invoke-RmssaSolve -Existing TestDrive:/lit*
        $plan.Existing | Should -HaveCount 3
        $plan.Lightpaths.FirstSlot | Should -Be 10
        Assert-RmssaError { $one | Invoke-RmssaSolve -Existing TestDrive:/none.csv } PathNotFound
    }

    It 'warns of <Case>' -ForEach @(
        @{ Case = 'null'; Value = $null }
        @{ Case = 'an empty list'; Value = @() }
        @{ Case = 'a null among rows'; Value = @{ FirstSlot = 0; LastSlot = 1 }, $null }
    ) {
        $null = $one | Invoke-RmssaSolve -Existing $Value -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*-Existing is empty or null*'
    }

    It 'accepts a network that has gained a link at the end' {
        $grown = New-LineTraffic 1 ($line + @{ Source = 'C'; Target = 'D'; LengthKm = 100 })
        ($grown | Invoke-RmssaSolve -Existing $first).MaxSlotIndex | Should -Be 9
    }

    It 'notices link ids that join other nodes on this network' {
        $renumbered = New-LineTraffic 1 (@(@{ Source = 'C'; Target = 'D'; LengthKm = 100 }) + $line)
        Assert-RmssaError { $renumbered | Invoke-RmssaSolve -Existing $csv } InvalidExisting "Existing row 1: Path*link 0*'C' to 'D'*"
        Assert-RmssaError { $renumbered | Invoke-RmssaSolve -Existing $first } InvalidExisting "*link 0*'A' to 'B'*"
    }

    It 'notices groups that are other cores on this network' {
        $joint = New-LineTraffic 1 -Options @{ Granularity = 4 } | Invoke-RmssaSolve
        $independent = New-LineTraffic 1 -Options @{ Granularity = 1 }
        Assert-RmssaError { $independent | Invoke-RmssaSolve -Existing $joint.Lightpaths } InvalidExisting 'Existing row 1: Cores*'
        Assert-RmssaError { $independent | Invoke-RmssaSolve -Existing $joint } InvalidExisting '*granularity is 4*'
    }

    It 'reports rows that overlap or name an unknown link' {
        Assert-RmssaError { $one | Invoke-RmssaSolve -Existing $csv, $csv } InvalidExisting '*row 2 overlaps row 1*'
        Assert-RmssaError { $one | Invoke-RmssaSolve -Existing @{ Links = 99; FirstSlot = 0; LastSlot = 3 } } InvalidExisting '*row 1*99*'
    }
}

Describe 'A running solve' {
    It 'shows its plan and bound, stops when told to, and leaves the session able to solve' {
        $session = [powershell]::Create()
        try {
            $null = $session.AddCommand('Import-Module').AddArgument((Get-ProjectPath 'artifacts/RmssaTools/RmssaTools.psd1')).Invoke()
            $session.Commands.Clear()
            $running = $session.AddScript('New-SdmNetwork EURO16 -Slots 2000 | New-TrafficSet -Count 2000 -Seed 1, 2, 3 | Invoke-RmssaSolve').BeginInvoke()
            while (-not $running.AsyncWaitHandle.WaitOne(50) -and -not ($session.Streams.Progress.ReadAll().StatusDescription -match 'plan \d+, bound \d+')) { }
            $session.Stop()
            $session.InvocationStateInfo.State | Should -Be Stopped
            $session.Streams.Error | Should -BeNullOrEmpty

            $session.Commands.Clear()
            $session.AddScript('New-SdmNetwork N6S9 | New-TrafficSet -Count 5 | Invoke-RmssaSolve').Invoke().Status | Should -Be Optimal
        }
        finally {
            $session.Dispose()
        }
    }
}
