BeforeAll {
    # A plan is read as its file states it, so the figures need not be true.
    function Import-Claims([string[]] $Claims) {
        Set-Content TestDrive:/claims.yaml ($Claims + @'
name: a plan with a rather long name
algorithm: Auto
maxSlotIndex: 19
lowerBound: 17
network:
  modulations: [{ name: QPSK, gbpsPerCarrier: 100, reachKm: 1000, cost: 2.5 }]
  links: [{ source: A, target: B, lengthKm: 900 }, { source: B, target: C, lengthKm: 900 }]
traffic:
  requests: [{ id: far, source: A, destination: C, gbps: 100 }, { id: near, source: A, destination: B, gbps: 300 }]
regenerateAt: [B]
lightpaths:
  - { requestId: far, path: [A, B], modulation: QPSK, group: 0, firstSlot: 0, lastSlot: 3 }
  - { requestId: far, path: [B, C], modulation: QPSK, group: 0, firstSlot: 16, lastSlot: 19, segment: 1 }
proof:
  kind: Prices
  cuts: [{ links: [0, 1, 2], price: 3 }]
  cost: { kind: Prices, costWeight: 5, needsExactPricing: true, prices: [{ link: 0, width: 4, price: 7 }], cuts: [{ links: [1, 2, 3], price: 2 }] }
'@)
        Import-RmssaPlan TestDrive:/claims.yaml
    }

    function Get-Row($Value) { ($Value | Out-String -Width 80 -Stream).Trim() -ne '' -replace ' +', ' ' | Select-Object -Skip 2 }

    $partial = 'status: Partial', 'carriedGbpsBound: 400', 'blocked: [{ requestId: near, reason: RuleNotMet, rule: [Via, MaxHops] }]'
    $cheap = 'objective: Cost', 'costBound: 8'
}

Describe 'The view of a plan' {
    It 'shows the gap in spectrum, with the regenerators and their cost' {
        $rows = Get-Row (Import-Claims 'status: Feasible', 'carriedGbpsBound: 100')
        $rows[0] | Should -BeLike 'a plan with a rath? Auto Feasible 19 17 10.00 0.000'
        $rows[1..9] | Should -Be 'cost 10', 'regenerators 1'
    }

    It 'shows the gap in cost, if that was asked for' {
        $rows = Get-Row (Import-Claims ($cheap + 'status: Feasible'))
        $rows[0] | Should -BeLike '* Feasible 19 0.000'
        $rows[1..9] | Should -Be 'cost 10 8 20.00', 'regenerators 1'
    }

    It 'shows the gap in Gb/s of a partial plan, and the rules that block a request' {
        $plan = Import-Claims $partial
        (Get-Row $plan)[0] | Should -BeLike '* Partial 19 17 0.000'
        (Get-Row $plan)[1] | Should -Be 'Gb/s carried 100 max 400 75.00'
        Get-Row $plan.Blocked | Should -Be 'near A B 300 RuleNotMet: Via, MaxHops'
    }

    It 'numbers the later segments of a route' {
        Get-Row (Import-Claims 'status: Feasible').Lightpaths | Should -Be 'far Working 100 900 QPSK 0 0-3 A > B', 'far Working 100 900 QPSK 0 16-19 B > C (segment 1)'
    }
}

Describe 'A lightpath with signal quality' {
    It 'shows its margin, also when it is read back from CSV' {
        $mode = @{ Name = 'QPSK'; GbpsPerCarrier = 100; ReachKm = 1000; RequiredGsnrDb = 12 }
        $traffic = @{ Source = 'A'; Target = 'B'; LengthKm = 100; GsnrDb = 20.5 } | New-SdmNetwork -Modulation $mode |
            New-TrafficSet -Request @{ Source = 'A'; Destination = 'B'; Gbps = 100 }
        $traffic | Invoke-RmssaSolve | Export-RmssaPlan TestDrive:/signal.csv
        Get-Row (Import-RmssaPlan TestDrive:/signal.csv -TrafficSet $traffic) | Should -BeLike '* A > B (margin 8.5 dB)'
    }
}

Describe 'A plan that passes through a job or Export-Clixml' {
    It 'keeps its objective, segments, rules and whole proof' {
        $plan = Import-Claims ($partial + $cheap)
        $plan | Export-Clixml TestDrive:/plan.xml
        (Import-Clixml TestDrive:/plan.xml).Equals($plan) | Should -BeTrue
    }
}
