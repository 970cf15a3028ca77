# Solves one of the paper's instances, and checks the plan and its proof.

. "$PSScriptRoot/Common.ps1"

Import-Module $Manifest
Write-Host "`nNew-SdmNetwork N6S9 | New-TrafficSet -Count 100 -Seed 1 | Invoke-RmssaSolve"
[RmssaTools.Plan] $plan = New-SdmNetwork N6S9 | New-TrafficSet -Count 100 -Seed 1 | Invoke-RmssaSolve
$plan | Out-Host
Write-Host $plan.Explanation
$plan.Lightpaths | Select-Object -First 8 | Out-Host
$plan | Test-RmssaPlan | Out-Host
