Describe 'Export-TrafficSet' {
    BeforeAll {
        $network = New-SdmNetwork N6S9
        $sets = $network | New-TrafficSet -Count 5 -Seed (1..3) -Protection Link
    }

    It 'keeps every piped set in one <_> file' -ForEach 'yaml', 'json', 'csv' {
        $sets | Export-TrafficSet "TestDrive:/sets.$_"
        Import-TrafficSet "TestDrive:/sets.$_" -Network $network | Should -Be $sets
    }

    It 'gives each set its own file for a script block' {
        $sets | Export-TrafficSet -Path { "TestDrive:/seed$($_.Seed).json" }
        (Import-TrafficSet TestDrive:/seed*.json -Network $network).Seed | Should -Be 1, 2, 3
    }

    It 'refuses sets that CSV would merge' {
        Assert-RmssaError { $sets[0], $sets[0] | Export-TrafficSet TestDrive:/twice.csv } NotSupported '*JSON or YAML*'
        'TestDrive:/twice.csv' | Should -Not -Exist
    }
}
