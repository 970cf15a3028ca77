Describe 'New-SdmNetwork' {
    BeforeAll {
        $rows = @{ Source = 'A'; Target = 'B'; LengthKm = 100.5 }, @{ Source = 'B'; Target = 'C'; LengthKm = 200 }
    }

    It 'has <Topology>' -ForEach @(
        @{ Topology = 'N6S9'; Nodes = 6; Links = 18 }
        @{ Topology = 'nsfnet'; Nodes = 14; Links = 42 }
        @{ Topology = 'CORONET'; Nodes = 75; Links = 198 }
    ) {
        $network = New-SdmNetwork $Topology
        $network.Nodes.Count, $network.Links.Count, $network.Cores, $network.Slots | Should -Be $Nodes, $Links, 4, 320
    }

    It 'takes the cores and the reach from the fibre, and lets each be replaced' {
        $network = New-SdmNetwork N6S9 -Fiber MCF12 -Granularity 3 -Slots 100 -Name Mine
        $network.Name, $network.Cores, $network.Groups, $network.Slots | Should -Be 'Mine', 12, 4, 100
        $network.Modulations.ReachKm | Should -Be (Get-SdmReach MCF12).ReachKm
        (New-SdmNetwork N6S9 -Cores 12 -Modulation (Get-SdmReach MCF12) -Granularity 3 -Slots 100 -Name Mine).Equals($network) | Should -BeTrue
    }

    It 'reads hashtables, custom objects, CSV rows and its own links alike, in <_>' -ForEach 'en-US', 'de-DE' {
        Invoke-InCulture $_ {
            $expected = New-SdmNetwork -Link $rows
            $expected.Links.LengthKm | Should -Be 100.5, 100.5, 200, 200
            $objects = $rows.ForEach({ [pscustomobject] $_ })
            ($objects | New-SdmNetwork).Equals($expected) | Should -BeTrue
            ($objects | ConvertTo-Csv | ConvertFrom-Csv | New-SdmNetwork).Equals($expected) | Should -BeTrue
            ($expected.Links | New-SdmNetwork).Equals($expected) | Should -BeTrue
        }
    }

    It 'reads a row as one link with -Directed' {
        ($rows | New-SdmNetwork -Directed).Links.Count | Should -Be 2
    }

    It 'says so when a table lists both directions' {
        $network = New-SdmNetwork -Link $rows[0], @{ From = 'B'; To = 'A'; km = 100.5 } -WarningVariable warning -WarningAction SilentlyContinue
        $network.Links.Count | Should -Be 2
        $warning | Should -BeLike '*mirror image*'
    }

    It 'names the row with a length of <_>' -ForEach 0, -5, ([double]::NaN), 'NaN', 'far', '' {
        $bad = $rows + @{ Source = 'C'; Target = 'D'; LengthKm = $_ }
        Assert-RmssaError { $bad | New-SdmNetwork } InvalidLink 'Row 3: LengthKm*'
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'a loop'; Run = { New-SdmNetwork -Link @{ Source = 'A'; Target = 'A'; LengthKm = 1 } }; Id = 'InvalidLink'; Text = "Row 1:*both 'A'*" }
        @{ Case = 'a file name for rows'; Run = { New-SdmNetwork -Link links.csv }; Id = 'InvalidLink'; Text = '*Import-Csv*' }
        @{ Case = 'a missing column'; Run = { New-SdmNetwork -Link @{ Source = 'A'; Target = 'B' } }; Id = 'InvalidLink'; Text = '*LengthKm*' }
        @{ Case = 'no rows'; Run = { @() | New-SdmNetwork }; Id = 'InvalidNetwork'; Text = '*at least one link*' }
        @{ Case = 'a granularity of 3'; Run = { New-SdmNetwork N6S9 -Granularity 3 }; Id = 'InvalidGranularity'; Text = '*4 cores*1, 2, 4*' }
        @{ Case = 'no modulations'; Run = { New-SdmNetwork N6S9 -Modulation $null }; Id = 'InvalidModulation'; Text = '*at least one*' }
    ) {
        Assert-RmssaError $Run $Id $Text
    }

    It 'takes the headings of a data sheet for its modes' {
        $mode = (New-SdmNetwork N6S9 -Modulation @{ Transponder = 'T1'; 'Line rate' = '400G'; 'Max reach (km)' = 600; 'Channel width (GHz)' = 75 }).Modulations[0]
        $mode.Name, $mode.GbpsPerCarrier, $mode.ReachKm, $mode.CarrierGHz | Should -Be 'T1', 400, 600, 75
    }

    It 'reads its modes from a file' {
        $file = Get-ProjectPath 'examples/operator/modes.csv'
        (New-SdmNetwork N6S9 -Modulation $file).Modulations.ReachKm | Should -Be 600, 1000
        (New-SdmNetwork N6S9 -Modulation (Get-Item $file)).Modulations.Cost | Should -Be 2, 1.4
        Assert-RmssaError { New-SdmNetwork N6S9 -Modulation (Get-ProjectPath 'examples/backbone.xlsx') } InvalidModulation '*no column for*'
    }
}
