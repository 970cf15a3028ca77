# Runs the lint, the xunit tests and the Pester tests, and ends with their sum. A failure in one does not hide the others.
param([switch] $Fast)

. "$PSScriptRoot/Common.ps1"

[string] $solution = Join-Path $Root 'RmssaTools.sln'
[string] $results = Join-Path $Artifacts 'test-results'
[hashtable] $total = @{ Passed = 0; Failed = 0; Skipped = 0 }

# A runner that crashes, or that finds no test, is a failure too.
function Add-Result([string] $File, [string] $XPath, [string] $Attribute, [hashtable] $Outcomes) {
    [bool] $crashed = $LASTEXITCODE -ne 0
    [string] $path = Join-Path $results $File
    [string[]] $found = @(Get-Item -LiteralPath $path -ErrorAction Ignore | Select-Xml -XPath $XPath | ForEach-Object { $_.Node.GetAttribute($Attribute) })
    [int] $failedBefore = $total.Failed
    $found.ForEach({ $total[$Outcomes[$_] ?? 'Failed']++ })
    if (($crashed -or -not $found) -and $total.Failed -eq $failedBefore) {
        $total.Failed++
    }
}

Remove-Folder $results
$null = New-Item $results -ItemType Directory
Invoke-DotNet (@('build', $solution, '--configuration', 'Release', '--verbosity', 'quiet') + @(if ($Fast) { '-p:RunAnalyzers=false' }))

if (-not $Fast) {
    Write-Host 'Checking the format'
    dotnet format $solution --verify-no-changes --no-restore
    $total.Failed += [int] ($LASTEXITCODE -ne 0)
}

dotnet test $solution --configuration Release --no-build --results-directory $results --logger 'trx;LogFileName=xunit.trx'
Add-Result 'xunit.trx' '//*[local-name()="UnitTestResult"]' 'outcome' @{ Passed = 'Passed'; NotExecuted = 'Skipped' }

Invoke-FreshPowerShell "$PSScriptRoot/Test-Module.ps1" @('-ResultPath', (Join-Path $results 'pester.xml'))
Add-Result 'pester.xml' '//test-case' 'result' @{ Success = 'Passed'; Ignored = 'Skipped'; Inconclusive = 'Skipped' }

if ($total.Skipped) {
    Write-Host "$($total.Skipped) skipped"
}

Write-Host "$($total.Passed) passed, $($total.Failed) failed"
exit [int] ($total.Failed -gt 0)
