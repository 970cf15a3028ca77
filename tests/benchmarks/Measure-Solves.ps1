# Solves one suite with one algorithm, in a process of its own so that the peak memory is that algorithm's.
param(
    # One of the suites below, or the path of an index file.
    [Parameter(Mandatory)] [string] $Suite,
    [Parameter(Mandatory)] [string] $Algorithm,
    [Parameter(Mandatory)] [int] $Sets,
    [Parameter(Mandatory)] [double] $TimeLimitSeconds,
    [Parameter(Mandatory)] [string] $OutputPath,
    [string] $CellPattern = '.'
)

. "$PSScriptRoot/../../build/Common.ps1"
Import-Module $Manifest
. "$PSScriptRoot/Instances.ps1"
. "$PSScriptRoot/OperatorInstances.ps1"
. "$PSScriptRoot/MeshInstances.ps1"
$ProgressPreference = 'SilentlyContinue'

$instances = switch ($Suite) {
    'Paper' { Get-PaperInstance $Sets }
    'Large' { Get-LargeInstance }
    'Live' { 'NSFNET', 'EURO16' | ForEach-Object { Get-LiveInstance (New-SdmNetwork $_) 100 $Sets reserved, scattered } }
    'LiveLarge' { Get-LiveInstance (New-SdmNetwork CORONET -Cores 12 -Slots 1280) 1000 1 scattered }
    'Operator' { Get-OperatorInstance $Sets }
    'Regenerated' { Get-RegeneratedInstance }
    'Mesh' { Get-MeshInstance }
    'Torus' { Get-TorusInstance }
    'Wide' { Get-WideInstance $Sets }
    default { Import-Instance $Suite $Sets }
}
[hashtable] $settings = @{ Algorithm = $Algorithm.Split(' ')[0]; AsPublished = $Algorithm.EndsWith('-AsPublished'); Threads = 2 }

# Times are those of a warm process.
$null = New-SdmNetwork N6S9 | New-TrafficSet -Count ($settings.AsPublished ? 4 : 50) -Seed ($settings.AsPublished ? 101 : 101..140) |
    Invoke-RmssaSolve @settings -TimeLimitSeconds 1

$rows = foreach ($instance in $instances | Where-Object Cell -Match $CellPattern) {
    [hashtable] $options = $instance.Options
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $plan = Invoke-RmssaSolve -TrafficSet $instance.TrafficSet @options @settings -TimeLimitSeconds $TimeLimitSeconds -ErrorAction Ignore
    [double] $seconds = $clock.Elapsed.TotalSeconds
    if (-not $plan) {
        throw "$Algorithm gave no result for $($instance.Cell), set $($instance.Set)."
    }

    $known = $instance.Known
    [pscustomobject]@{
        Algorithm = $Algorithm; TimeLimitSeconds = $TimeLimitSeconds; Cell = $instance.Cell; Set = $instance.Set
        Status = "$($plan.Status)"; Proof = "$($plan.Proof)"; MaxSlotIndex = $plan.MaxSlotIndex; LowerBound = $plan.LowerBound
        GapPercent = $plan.Status -eq 'Partial' ? $plan.CarriedGapPercent : $plan.Objective -eq 'Cost' ? $plan.CostGapPercent : $plan.GapPercent
        Seconds = $seconds
        KnownBest = $known ? [int] $known.BestMaxSlotIndex : $null
        Contradicts = $known -and ($plan.LowerBound -gt $known.BestMaxSlotIndex -or ($plan.MaxSlotIndex ?? [int]::MaxValue) -lt $known.LowerBound)
        PeakMB = [int] ([Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1MB)
    }
}
ConvertTo-Json @($rows) | Set-Content -LiteralPath $OutputPath
