<#
.SYNOPSIS
Runs the Pester tests against the module that is already built. Start it in a new process.

.PARAMETER Name
Which files of tests/Pester to run, without '.Tests.ps1'. The wildcards * and ? are allowed.

.EXAMPLE
dotnet tool exec --yes PowerShell@7.6.10 -- ./build/Test-Module.ps1 New-SdmNetwork
#>
param([string] $Name = '*', [string] $ResultPath)

. "$PSScriptRoot/Common.ps1"

[string[]] $files = @(Get-ChildItem -LiteralPath (Join-Path $Root 'tests/Pester') -Filter "$Name.Tests.ps1" | ForEach-Object FullName)
if (-not $files) {
    throw "No file of tests/Pester matches '$Name'."
}

[string] $packages = Join-Path $Artifacts 'tools'
[string] $pester = Join-Path $packages 'pester' (Get-ProjectProperty 'Directory.Packages.props' 'PesterVersion') 'tools/Pester.psd1'
Invoke-DotNet @('restore', "$PSScriptRoot/Tools.proj", '--packages', $packages, '--verbosity', 'quiet')

Import-Module $pester, $Manifest, (Join-Path $Root 'tests/Pester/TestSupport.psm1')

# The tests run as a user's script does, not under the build's stricter settings.
Set-StrictMode -Off
$ErrorActionPreference = 'Continue'
$ProgressPreference = 'SilentlyContinue'
Invoke-Pester -Configuration @{
    Run        = @{ Path = $files; Exit = $true }
    TestResult = @{ Enabled = [bool] $ResultPath; OutputPath = $ResultPath }
}
