# Measures what is not search: how the first plan and bound grow with the work, reading files, and starting up.

. "$PSScriptRoot/../../build/Common.ps1"
Import-Module $Manifest
. "$PSScriptRoot/Instances.ps1"
. "$PSScriptRoot/MeshInstances.ps1"
$ProgressPreference = 'SilentlyContinue'
[string] $scratch = (New-Item -ItemType Directory -Force (Join-Path $Artifacts benchmark scratch)).FullName

function Measure-Median([scriptblock] $Seconds) {
    [Math]::Round((1..5 | ForEach-Object $Seconds | Sort-Object)[2], 3)
}

# The first stage ends with a plan and a bound, and its time includes finding the routes.
function Measure-Growth([string] $What, [RmssaTools.TrafficSet] $Tenth, [RmssaTools.TrafficSet] $Whole) {
    [double[]] $seconds = foreach ($traffic in $Tenth, $Whole) {
        Measure-Median {
            $plan = Invoke-RmssaSolve -TrafficSet $traffic -Threads 2 -TimeLimitSeconds (0.3 + $traffic.Requests.Count / 5e4)
            if ($null -eq $plan.Stages[0].MaxSlotIndex) { throw "The first stage made no plan for $What." }
            $plan.Stages[0].Seconds
        }
    }
    [pscustomobject]@{ FirstPlanAndBound = $What; TenthSeconds = $seconds[0]; Seconds = $seconds[1]; Ratio = [Math]::Round($seconds[1] / $seconds[0], 1) }
}

function Measure-Script([string] $Script) {
    [string] $file = Join-Path $scratch 'measured.ps1'
    Set-Content -LiteralPath $file "param([string] `$Manifest, [string] `$Folder) $Script"
    Measure-Median {
        $clock = [Diagnostics.Stopwatch]::StartNew()
        [string] $reported = Invoke-FreshPowerShell $file $Manifest, $scratch
        if ($LASTEXITCODE) { throw "This failed: $Script" }
        $reported ? [long] $reported / 1000 : $clock.Elapsed.TotalSeconds
    }
}

$coronet = New-SdmNetwork CORONET -Cores 19 -Slots 20000
$many = 10000, 100000 | ForEach-Object { Select-Routable (New-TrafficSet -Network $coronet -Count $_ -Seed 1) }
$small, $large = 50, 500 | ForEach-Object { New-GridNetwork $_ }
@(
    Measure-Growth '100,000 requests on CORONET' $many[0] $many[1]
    Measure-Growth '500 nodes, the same 5,000 requests' (New-TrafficSet -Network $small -Count 5000) (New-TrafficSet -Network $large -Count 5000)
) | Format-Table

$traffic = New-TrafficSet -Network $coronet -Count 100000 -Seed 1
@(
    foreach ($format in 'csv', 'json', 'yaml') {
        Export-TrafficSet -TrafficSet $traffic -Path (Join-Path $scratch "traffic.$format")
        [string] $import = "Import-TrafficSet -LiteralPath (Join-Path `$Folder traffic.$format) -Network `$network"
        [string] $script = "Import-Module `$Manifest; `$network = New-SdmNetwork CORONET; [long] (Measure-Command { $import }).TotalMilliseconds"
        [pscustomobject]@{ InFreshProcess = "Import 100,000 requests from $format"; Seconds = Measure-Script $script }
    }

    [double] $solving = Measure-Script 'Import-Module $Manifest; $null = New-SdmNetwork N6S9 | New-TrafficSet -Count 50 -Seed 1 | Invoke-RmssaSolve'
    [pscustomobject]@{ InFreshProcess = 'Import the module and solve 50 requests, over a bare start'; Seconds = $solving - (Measure-Script '') }
) | Format-Table
Remove-Folder $scratch
