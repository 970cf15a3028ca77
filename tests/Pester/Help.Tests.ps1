BeforeDiscovery {
    $cmdlets = (Get-Command -Module RmssaTools).Name
}

Describe 'Help for <_>' -ForEach $cmdlets {
    BeforeAll {
        $name = $_
        $help = Get-Help $name -Full
        $parameters = (Get-Command $name).Parameters.Keys.Where({ $_ -notin [Management.Automation.Cmdlet]::CommonParameters })
    }

    It 'has a synopsis, a description and a line in the index' {
        $help.Synopsis | Should -BeLike '*.'
        $help.Description.Text | Should -Not -BeNullOrEmpty
        Get-ProjectPath 'docs/cmdlets/README.md' | Should -FileContentMatch ([regex]::Escape("($name.md)"))
    }

    It 'describes every parameter, and none that does not exist' {
        $described = $help.Parameters.Parameter.Where({ $_.Description.Text }).Name
        $parameters.Where({ $_ -notin $described }) | Should -BeNullOrEmpty

        $listed = (Get-Content (Get-ProjectPath "docs/cmdlets/$name.md")) -match '^\| `-' -replace '^\|(.*?)\|.*', '$1' | Select-String '(?<=`-)\w+' -AllMatches
        $listed.Matches.Value.Where({ $_ -notin $parameters }) | Should -BeNullOrEmpty
    }

    # A page's examples run in order and share their variables, in an empty folder beside a copy of examples/.
    It 'has examples that run without an error' {
        $help.Examples.Example | Should -Not -BeNullOrEmpty
        Copy-Item (Get-ProjectPath 'examples') $TestDrive -Recurse
        Push-Location $TestDrive
        try {
            $ErrorActionPreference = 'Stop'
            $help.Examples.Example | ForEach-Object { . ([scriptblock]::Create($_.Code)) } *>&1 | Out-String | Out-Null
        }
        finally {
            Pop-Location
        }
    }
}

Describe 'Help for the script <_>' -ForEach 'build.ps1', 'examples/Invoke-QuarterlyGrowth.ps1', 'examples/studies/Compare-Paper.ps1' {
    # Without a blank line after #Requires, Get-Help shows only the syntax.
    It 'is found' {
        (Get-Help (Get-ProjectPath $_)).Synopsis | Should -BeLike '*.'
    }
}

Describe 'The index' {
    It 'explains every error id' {
        $ids = [RmssaTools.Plan].Assembly.GetType('RmssaTools.ErrorIds').GetFields().Name
        $index = Get-Content (Get-ProjectPath 'docs/cmdlets/README.md') -Raw
        $ids | Should -Contain UnknownNode
        $ids.Where({ $index -cnotmatch "(?m)^\| ``$_``" }) | Should -BeNullOrEmpty
    }
}
