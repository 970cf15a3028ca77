# Dot-sourced by every build script.

Set-StrictMode -Version 3
$ErrorActionPreference = 'Stop'

[string] $Root = Split-Path $PSScriptRoot
[string] $Artifacts = Join-Path $Root 'artifacts'
[string] $ModuleFolder = Join-Path $Artifacts 'RmssaTools'
[string] $Manifest = Join-Path $ModuleFolder 'RmssaTools.psd1'

function Get-ProjectProperty([string] $File, [string] $Name) {
    (Select-Xml -LiteralPath (Join-Path $Root $File) -XPath "//PropertyGroup/$Name").Node.InnerText
}

function Invoke-DotNet([string[]] $Arguments) {
    dotnet @Arguments
    if ($LASTEXITCODE -ne 0) {
        throw "dotnet $($Arguments[0]) failed with exit code $LASTEXITCODE."
    }
}

# A process cannot unload the module, so whatever imports it runs in a new one. The caller reads $LASTEXITCODE.
function Invoke-FreshPowerShell([string] $File, [string[]] $Arguments = @()) {
    # As a .NET tool, PowerShell runs inside the dotnet host.
    [string[]] $entry = @(if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' })
    & ([Environment]::ProcessPath) @entry -NoProfile -NonInteractive -File $File @Arguments
}

function Remove-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) {
        [IO.Directory]::Delete($Path, $true)
    }
}
