BeforeAll {
    $live = New-SdmNetwork NSFNET | New-TrafficSet -Count 60 -Bidirectional | Invoke-RmssaSolve -Algorithm FF-G | Update-RmssaPlan -Remove (1..25)
    $tidy = $live | Optimize-RmssaPlan -MaxMoves 8
}

Describe 'Optimize-RmssaPlan' {
    It 'lowers the highest slot within its moves, and moves nothing else' {
        $tidy.MaxSlotIndex | Should -BeLessThan $live.MaxSlotIndex
        $tidy.Moves.Step | Should -Be (1..8)[0..($tidy.Moves.Count - 1)]
        (Compare-RmssaPlan $live $tidy).RequestId | Sort-Object | Should -Be ($tidy.Moves.RequestId | Sort-Object -Unique)
        ($tidy | Test-RmssaPlan).Violations | Should -BeNullOrEmpty
    }

    It 'has a bound on any plan' {
        $tidy.Kept | Should -BeNullOrEmpty
        $tidy.LowerBound | Should -BeLessOrEqual ($live.TrafficSet | Invoke-RmssaSolve -TimeLimitSeconds 1).MaxSlotIndex
    }

    It 'keeps its moves, and an update what it kept, through Export-Clixml' {
        foreach ($plan in $live, $tidy) {
            $plan | Export-Clixml TestDrive:/plan.xml
            (Import-Clixml TestDrive:/plan.xml).Equals($plan) | Should -BeTrue
        }
    }

    It 'makes no move if none is allowed, and refuses fewer' {
        ($live | Optimize-RmssaPlan -MaxMoves 0).Lightpaths | Should -Be $live.Lightpaths
        Assert-RmssaError { $live | Optimize-RmssaPlan -MaxMoves -1 } InvalidOption '*MaxMoves is -1*'
    }
}
