# Copies the built module into the user's module folder, in place of an earlier copy of the same version.

. "$PSScriptRoot/Common.ps1"

[string] $modules = $IsWindows ?
    (Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules') :
    [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
[string] $target = Join-Path $modules 'RmssaTools' (Get-ProjectProperty 'Directory.Build.props' 'Version')

Remove-Folder $target
$null = New-Item (Split-Path $target) -ItemType Directory -Force
Copy-Item -LiteralPath $ModuleFolder -Destination $target -Recurse
Write-Host "Installed $target"
