Describe 'Get-SdmReach' {
    It 'gives the crosstalk reach of <Fiber> in Table 5 of the paper' -ForEach @(
        @{ Fiber = 'MCF4'; Crosstalk = 38945, 13872, 7808, 3111; Reach = 6300, 3500, 1200, 600 }
        @{ Fiber = 'MCF12'; Crosstalk = 4712, 1678, 944, 376; Reach = 4712, 1678, 944, 376 }
    ) {
        $rows = Get-SdmReach -Fiber $Fiber
        $rows.Modulation | Should -Be 'DP-BPSK', 'DP-QPSK', 'DP-8QAM', 'DP-16QAM'
        $rows.CrosstalkReachKm | Should -Be $Crosstalk
        $rows.ReachKm | Should -Be $Reach
    }

    It 'computes the reach from physical parameters' {
        (Get-SdmReach -CouplingCoefficient 1.4e-3 -CorePitchMeters 3.7e-5).CrosstalkReachKm | Should -Be 4712, 1678, 944, 376
    }

    It 'limits a single core by noise alone' {
        (Get-SdmReach SMF).ReachKm | Should -Be 6300, 3500, 1200, 600
    }

    It 'refuses a core pitch of <_>' -ForEach 0, -1, ([double]::NaN) {
        $pitch = $_
        Assert-RmssaError { Get-SdmReach -CorePitchMeters $pitch } InvalidOption 'CorePitchMeters is*'
    }
}
