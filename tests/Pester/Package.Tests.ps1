# On Linux, these variables move the user's module folder and repository list, so the real ones stay untouched.
Describe 'Without its checkout, the module solves' -Skip:(-not $IsLinux) {
    BeforeAll {
        $solve = {
            (New-SdmNetwork N6S9 | New-TrafficSet -Count 50 | Invoke-RmssaSolve).Status
            $folder = (Get-Module RmssaTools).ModuleBase
            $folder.StartsWith($env:XDG_DATA_HOME) -and (Test-Path "$folder/LICENSE") -and (Test-Path "$folder/THIRD-PARTY-NOTICES.md") -and
                (Select-String 'END OF TERMS AND CONDITIONS' "$folder/LICENSE-Apache-2.0.txt" -Quiet)
            (Get-Help Invoke-RmssaSolve).Examples.Example.Count -gt 0
        }
    }

    BeforeEach {
        $before = $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath
        $env:HOME = "$TestDrive/$(New-Guid)"
        $env:XDG_DATA_HOME = New-Item "$env:HOME/.local/share" -ItemType Directory
        $env:PSModulePath = $null

        # The scripts work on a copy of the build, which is deleted before the installed module runs.
        $checkout = New-Item "$TestDrive/checkout/artifacts" -ItemType Directory | Split-Path
        'build', 'Directory.Build.props' | ForEach-Object { Copy-Item (Get-ProjectPath $_) $checkout -Recurse }
        Copy-Item (Get-ProjectPath 'artifacts/RmssaTools') "$checkout/artifacts" -Recurse
    }

    AfterEach {
        $env:HOME, $env:XDG_DATA_HOME, $env:PSModulePath = $before
    }

    It 'after Install, also over an earlier copy' {
        Invoke-InNewSession -Arguments $checkout { foreach ($time in 1, 2) { & "$($args[1])/build/Install-Build.ps1" } } | Should -BeLike 'Installed *'
        Remove-Item $checkout -Recurse -Force
        Invoke-InNewSession $solve | Should -Be 'Optimal', 'True', 'True'
    }

    It 'after Install-PSResource from a folder that holds the package' {
        Invoke-InNewSession -Arguments $checkout {
            & "$($args[1])/build/New-Package.ps1"
            Register-PSResourceRepository -Name Folder -Uri "$($args[1])/artifacts" -Trusted
            Install-PSResource RmssaTools -Repository Folder -Scope CurrentUser -Quiet
        } | Should -BeLike 'Packed *.nupkg'
        Remove-Item $checkout -Recurse -Force
        Invoke-InNewSession $solve | Should -Be 'Optimal', 'True', 'True'
    }
}
