Describe 'Get-SdmPath' {
    BeforeAll {
        $fixtures = Get-ProjectPath 'tests/RmssaTools.Tests/Formats/Fixtures/Equipment'
        $network = Import-SdmNetwork "$fixtures/topology.json" -Equipment "$fixtures/equipment.json" -Transceiver Lark
    }

    It 'gives a row for each path and mode, shortest path first' {
        $rows = $network | Get-SdmPath -Source ash -Destination Cedar -Count 5
        $rows.ForEach({ "$($_.Path -join '>') $($_.Modulation) $($_.Feasible)" }) | Should -Be @(
            'Ash>Birch>Cedar Lark 100G True', 'Ash>Birch>Cedar Lark 400G False', 'Ash>Cedar Lark 100G True', 'Ash>Cedar Lark 400G False')
        $rows[1].PenaltyDb | Should -Be ([double]::PositiveInfinity)
    }

    It 'writes clean CSV rows, whose Path is a Route again' {
        $row = (Get-SdmPath $network -Route Ash, Cedar, Birch -SpacingGHz 75 | ConvertTo-Csv | ConvertFrom-Csv)[0]
        $row.PSObject.Properties.Name | Should -Be 'Path', 'LengthKm', 'LatencyMs', 'Modulation', 'GsnrDb', 'PenaltyDb', 'MarginDb', 'Feasible', 'Links'
        "$($row.Path) $($row.LengthKm) $([math]::Round([double] $row.GsnrDb, 1))" | Should -Be 'Ash;Cedar;Birch 855 19.8'
        [math]::Round((Get-SdmPath $network -Route $row.Path)[0].GsnrDb, 1) | Should -Be 18
    }

    It 'has a table view' {
        Get-SdmPath $network Birch Cedar | Out-String -Width 80 | Should -Match '(?s)Path: Birch > Cedar.*Lark 400G +155 +0.76 +27.3\d +0.89 +3.9\d +True'
    }

    It 'judges by reach where there is no signal quality' {
        $rows = @{ Source = 'A'; Target = 'B'; LengthKm = 1200 } | New-SdmNetwork | Get-SdmPath -Route A, B
        $rows.Feasible | Should -Be $true, $true, $true, $false
        $rows[0].GsnrDb | Should -BeNullOrEmpty
    }

    It 'refuses what is no path' {
        Assert-RmssaError { Get-SdmPath $network Ash Cedra } UnknownNode "Destination 'Cedra'*Did you mean 'Cedar'*"
        Assert-RmssaError { Get-SdmPath $network Ash Ash } InvalidOption '*both*'
        Assert-RmssaError { Get-SdmPath $network -Route Ash, Birch, Ash } InvalidOption '*none twice*'
        Assert-RmssaError { Get-SdmPath $network Ash Birch -Count 0 } InvalidOption 'Count is 0*'
    }

    It 'sees the same signal quality after serialization, also inside a traffic set, with no extra column' {
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize(($network | New-TrafficSet -Count 1)))
        $copy.Network.Equals($network) | Should -BeTrue
        ($network | ConvertTo-Csv)[0] | Should -Not -Match Signal
        $network | ConvertTo-Json -Depth 4 | Should -Not -Match SignalJson
    }
}
