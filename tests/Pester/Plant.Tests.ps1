Describe 'A network with its own plant and modes' {
    BeforeAll {
        $stored = Get-ProjectPath 'tests/RmssaTools.Tests/Formats/Fixtures/Version2/network.yaml'
        $network = Import-SdmNetwork $stored 3>$null
        $settings = @{ Name = 'Plant'; TerminalGsnrDb = 33; MarginDb = 1.5 }
    }

    It 'is made again from its own links and modes' {
        ($network.Links | New-SdmNetwork -Modulation $network.Modulations @settings -WarningAction Stop).Equals($network) | Should -BeTrue
    }

    It 'takes modes that Export-Csv wrote in <_>' -ForEach 'en-US', 'de-DE' {
        Invoke-InCulture $_ {
            $modes = $network.Modulations | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture
            (Import-SdmNetwork $stored -Modulation $modes 3>$null).Equals($network) | Should -BeTrue
        }
    }

    It 'lets parameters override the margin and the terminals' {
        $changed = Import-SdmNetwork $stored -MarginDb 0 -TerminalGsnrDb 40 3>$null
        $changed.MarginDb, $changed.TerminalGsnrDb | Should -Be 0, 40
        Assert-RmssaError { Import-SdmNetwork $stored -MarginDb -1 } InvalidNetwork '*MarginDb is -1*'
    }

    It 'comes back equal from Export-Clixml, also inside a traffic set' {
        foreach ($object in $network, (@{ Source = 'P'; Destination = 'R'; Gbps = 100 } | New-TrafficSet -Network $network)) {
            $object | Export-Clixml TestDrive:/object.xml
            (Import-Clixml TestDrive:/object.xml).Equals($object) | Should -BeTrue
        }
    }

    It 'shows them in its views' {
        $network.Links[0] | Out-String -Width 200 | Should -Match '=L1, Cores 2, GsnrDb 27.125, RiskGroups Duct, north;7'
        $network.Modulations[0] | Out-String -Width 200 | Should -Match 'Fast +400 +75 +23.125 +1.7'
    }

    It 'warns of a slot width in THz, also for a built-in topology' {
        $null = New-SdmNetwork N6S9 -SlotGHz 0.0125 -WarningVariable warnings 3>$null
        $warnings | Should -BeLike '*SlotGHz is 0.0125 GHz*give 12.5*'
    }

    It 'points an equipment file that is given as -Modulation to -Equipment' {
        Assert-RmssaError { New-SdmNetwork N6S9 -Modulation (Get-ProjectPath 'examples/equipment.json') } InvalidFile '*CSV or a workbook*-Equipment*'
    }
}
