#Requires -Version 7.6

<#
.SYNOPSIS
Builds RmssaTools into artifacts/RmssaTools, then runs a task on it.

.PARAMETER Task
Build, Demo (solve an example), Test (lint, xunit, Pester), Benchmark, Package (a .nupkg in artifacts/)
or Install (into your module folder).

.PARAMETER Fast
Leaves out the analyzers, the format check and ahead-of-time compilation, for the edit-and-try loop.

.PARAMETER Runtime
The platform to build or package for. The default is this machine's.

.PARAMETER Size
How much of the benchmark to run.

.PARAMETER InstancePath
A folder of benchmark instances with known bounds, in place of those made from seeds.

.EXAMPLE
dotnet tool exec --yes PowerShell@7.6.10 -- ./build.ps1 Demo

.EXAMPLE
./build.ps1 Package
Register-PSResourceRepository -Name Folder -Uri ./artifacts -Trusted
Install-PSResource RmssaTools -Repository Folder

Installs the package from a folder. For another machine, copy the .nupkg into a folder there, and run the last two lines on that.
#>
[CmdletBinding()]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Demo', 'Test', 'Benchmark', 'Package', 'Install')]
    [string] $Task = 'Build',

    [switch] $Fast,

    [ValidateSet('linux-x64', 'linux-arm64', 'osx-x64', 'osx-arm64', 'win-x64')]
    [string] $Runtime,

    [ValidateSet('Quick', 'Full')]
    [string] $Size = 'Quick',

    [string] $InstancePath
)

. "$PSScriptRoot/build/Common.ps1"

if ($Runtime -and $Task -notin 'Build', 'Package') {
    throw "-Runtime applies to Build and Package, not to $Task."
}

& "$Root/build/Build-Module.ps1" -Fast:$Fast -Runtime $Runtime

switch ($Task) {
    'Demo' { Invoke-FreshPowerShell "$Root/build/Show-Demo.ps1" }
    'Test' { & "$Root/build/Test-Project.ps1" -Fast:$Fast }
    'Benchmark' {
        [string[]] $instances = $InstancePath ? @('-InstancePath', (Convert-Path -LiteralPath $InstancePath)) : @()
        Invoke-FreshPowerShell "$Root/tests/benchmarks/Invoke-Benchmark.ps1" (@('-Size', $Size) + $instances)
    }
    'Package' { & "$Root/build/New-Package.ps1" -Runtime $Runtime }
    'Install' { & "$Root/build/Install-Build.ps1" }
}

exit $LASTEXITCODE
