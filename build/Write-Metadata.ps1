# Writes the manifest and the help from the compiled cmdlets, so that a new cmdlet needs only its class and its page in docs/cmdlets.
param([Parameter(Mandatory)] [string] $AssemblyPath)

. "$PSScriptRoot/Common.ps1"
. "$PSScriptRoot/Help.ps1"

[Management.Automation.CmdletInfo[]] $cmdlets = (Import-Module $AssemblyPath -PassThru).ExportedCmdlets.Values | Sort-Object Name

[string] $names = $cmdlets.ForEach({ "'$($_.Name)'" }) -join ', '
[string] $version = Get-ProjectProperty 'Directory.Build.props' 'Version'
(Get-Content -LiteralPath (Join-Path $Root 'module/RmssaTools.psd1') -Raw).Replace("'0.0.0'", "'$version'").Replace("@('*')", "@($names)") |
    Set-Content -LiteralPath $Manifest -NoNewline

[string] $helpFolder = New-Item (Join-Path $ModuleFolder 'en-US') -ItemType Directory -Force
(ConvertTo-Maml $cmdlets (Join-Path $Root 'docs/cmdlets')).Save((Join-Path $helpFolder 'RmssaTools.Cmdlets.dll-Help.xml'))
Write-Manual $helpFolder
