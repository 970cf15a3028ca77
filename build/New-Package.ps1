# Packs the built module for Install-PSResource. A package holds one platform's native libraries.
param([string] $Runtime)

. "$PSScriptRoot/Common.ps1"

[string] $folder = New-Item (Join-Path $Artifacts $Runtime) -ItemType Directory -Force
Get-ChildItem -LiteralPath $folder -Filter 'RmssaTools.*.nupkg' | Remove-Item
Write-Host "Packed $(Compress-PSResource -Path $ModuleFolder -DestinationPath $folder -PassThru)"
