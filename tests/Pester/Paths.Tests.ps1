# Every Import and Export cmdlet shares this handling, so one pair stands for all.
Describe 'Paths' {
    BeforeAll {
        $small, $large = (New-SdmNetwork N6S9), (New-SdmNetwork NSFNET)
    }

    BeforeEach {
        Push-Location (New-Item "TestDrive:/$(New-Guid)" -ItemType Directory)
    }

    AfterEach {
        Pop-Location
    }

    It 'are relative to the PowerShell location, and may come from a script block, a wildcard or the pipeline' {
        $small, $large | Export-SdmNetwork -Path { "$($_.Name).json" }
        (Get-ChildItem).Name | Should -Be 'N6S9.json', 'NSFNET.json'
        (Import-SdmNetwork *.json).Name | Should -Be 'N6S9', 'NSFNET'
        (Get-ChildItem | Import-SdmNetwork).Name | Should -Be 'N6S9', 'NSFNET'
    }

    It 'may hold brackets' {
        $small | Export-SdmNetwork -LiteralPath 'net[1].json'
        (Import-SdmNetwork -LiteralPath 'net[1].json'), (Import-SdmNetwork 'net[1].json'), (Get-ChildItem | Import-SdmNetwork) |
            ForEach-Object Name | Should -Be 'N6S9', 'N6S9', 'N6S9'
    }

    It 'are read on after one that is missing' {
        $small | Export-SdmNetwork a.json
        (Import-SdmNetwork missing.json, a.json -ErrorVariable errors -ErrorAction SilentlyContinue).Name | Should -Be N6S9
        $errors.FullyQualifiedErrorId | Should -BeLike 'PathNotFound,*'
    }

    It 'are left alone by -WhatIf and -NoClobber' {
        $small | Export-SdmNetwork a.json
        $large | Export-SdmNetwork a.json -WhatIf
        Assert-RmssaError { $large | Export-SdmNetwork a.json -NoClobber } FileExists
        (Import-SdmNetwork a.json).Name | Should -Be N6S9
    }

    It 'are not overwritten by a later input of the same pipeline' {
        Assert-RmssaError { $small, $large | Export-SdmNetwork a.json } FileExists '*its own file*'
        (Import-SdmNetwork a.json).Name | Should -Be N6S9
    }

    It 'give <Id> for <Path>' -ForEach @(
        @{ Path = 'folder.json'; Id = 'InvalidPath' }
        @{ Path = 'Env:/a.json'; Id = 'InvalidPath' }
        @{ Path = 'NoDrive:/a.json'; Id = 'PathNotFound' }
        @{ Path = 'missing/a.json'; Id = 'PathNotFound' }
    ) {
        $null = New-Item folder.json -ItemType Directory
        Assert-RmssaError { Import-SdmNetwork $Path } $Id
        Assert-RmssaError { $small | Export-SdmNetwork $Path } $Id
    }
}
