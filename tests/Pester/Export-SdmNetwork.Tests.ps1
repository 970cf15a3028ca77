Describe 'Export-SdmNetwork' {
    It 'writes <_> that is the same in every culture, and reads back equal' -ForEach 'yaml', 'json', 'csv' {
        $extension = $_
        $network = New-SdmNetwork CORONET -Granularity 2 -GuardGHz 3.125
        $network | Export-SdmNetwork "TestDrive:/here.$extension"
        Invoke-InCulture de-DE {
            $network | Export-SdmNetwork "TestDrive:/german.$extension"
            (Import-SdmNetwork "TestDrive:/german.$extension" -WarningAction Stop).Equals($network) | Should -BeTrue
        }
        Get-Content "TestDrive:/german.$extension" -Raw | Should -BeExactly (Get-Content "TestDrive:/here.$extension" -Raw)
    }

    It 'keeps a name from running as a formula, and gives it back' {
        @{ Source = '=SUM(A1)'; Target = '@home'; LengthKm = 5 } | New-SdmNetwork | Export-SdmNetwork TestDrive:/formula.csv
        (Import-Csv TestDrive:/formula.csv).Source | Should -Be "'=SUM(A1)"
        (Import-SdmNetwork TestDrive:/formula.csv).Nodes | Should -Be '=SUM(A1)', '@home'
        (Import-Csv TestDrive:/formula.csv | New-SdmNetwork 3>$null).Nodes | Should -Be '=SUM(A1)', '@home'
    }

    It 'needs -Format for an extension that it does not know' {
        Assert-RmssaError { New-SdmNetwork N6S9 | Export-SdmNetwork TestDrive:/network.dat } InvalidOption '*-Format*'
        New-SdmNetwork N6S9 | Export-SdmNetwork TestDrive:/network.dat -Format Yaml
        (Import-SdmNetwork TestDrive:/network.dat).Name | Should -Be N6S9
    }
}
