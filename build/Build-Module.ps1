# Compiles the cmdlets and lays the module out in artifacts/RmssaTools.
param([switch] $Fast, [string] $Runtime)

. "$PSScriptRoot/Common.ps1"

[string] $project = Join-Path $Root 'src/RmssaTools.Cmdlets'
[string] $lib = Join-Path $ModuleFolder 'lib'
[string[]] $properties = @(
    if ($Fast) { '-p:RunAnalyzers=false' }
    if ($Runtime) { "-p:ModuleRuntime=$Runtime" }
)

[bool] $readyToRun = -not $Fast
if ($readyToRun) {
    $null = dotnet restore $project @properties '-p:PublishReadyToRun=true' 2>&1
    if ($LASTEXITCODE -ne 0) {
        Write-Warning 'The ReadyToRun compiler could not be restored. The module is built without it, so the first solve in a session is slower.'
        $readyToRun = $false
    }
}

Remove-Folder $ModuleFolder
Invoke-DotNet (@('publish', $project, '--configuration', 'Release', '--output', $lib, '--verbosity', 'quiet', "-p:PublishReadyToRun=$readyToRun") + $properties)

# PowerShell loads these two itself. What stays in lib/ is private to the module.
'RmssaTools.Cmdlets.dll', 'RmssaTools.Core.dll' | ForEach-Object { Move-Item -LiteralPath (Join-Path $lib $_) -Destination $ModuleFolder }
'LICENSE', 'LICENSE-Apache-2.0.txt', 'THIRD-PARTY-NOTICES.md', 'CHANGELOG.md', 'examples', 'module/RmssaTools.Types.ps1xml' |
    ForEach-Object { Copy-Item -LiteralPath (Join-Path $Root $_) -Destination $ModuleFolder -Recurse }

# One file of views imports faster than several.
[string[]] $views = Get-ChildItem -LiteralPath (Join-Path $Root 'module/Views') | Select-Xml -XPath '//View' | ForEach-Object { $_.Node.OuterXml }
([xml] "<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>").Save((Join-Path $ModuleFolder 'RmssaTools.Format.ps1xml'))

# The manifest and the help describe the compiled cmdlets. A module for another platform cannot be loaded here, so they read the compiler's output.
Invoke-FreshPowerShell "$PSScriptRoot/Write-Metadata.ps1" @('-AssemblyPath', (Join-Path $project 'bin/Release/RmssaTools.Cmdlets.dll'))
if ($LASTEXITCODE -ne 0) {
    throw 'The manifest and the help could not be written.'
}

Write-Host "Built $Manifest"
