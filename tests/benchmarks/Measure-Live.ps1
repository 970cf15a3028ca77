# Measures the questions about a live network, with their default limits unless a row says otherwise. Full adds those that use their whole minute.
param([ValidateSet('Quick', 'Full')] [string] $Size = 'Quick')

. "$PSScriptRoot/../../build/Common.ps1"
Import-Module $Manifest
. "$PSScriptRoot/Instances.ps1"
$ProgressPreference = 'SilentlyContinue'
[bool] $full = $Size -eq 'Full'

function New-Services([RmssaTools.Network] $Network, [int] $Count, [int] $Seed, [string] $Prefix) {
    $drawn = Select-Routable (New-TrafficSet -Network $Network -Count (2 * $Count) -Seed $Seed -Bidirectional)
    $drawn.Requests | Select-Object -First $Count -Property @{ Name = 'Id'; Expression = { $Prefix + $_.Id } }, Source, Destination, Gbps, Bidirectional |
        New-TrafficSet -Network $Network -Name $Network.Name
}

function Measure-Step([string] $What, [scriptblock] $Step, [scriptblock] $Result) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    [object[]] $output = @(& $Step)
    [pscustomobject]@{ 'CORONET, 1,000 services' = $What; Seconds = [Math]::Round($clock.Elapsed.TotalSeconds, 2); Result = & $Result $output }
}

function Get-Total([object[]] $Rows, [string] $Property) { ($Rows | Measure-Object $Property -Sum).Sum }

# The band has a tenth more slots than the plan takes, so that restoration has to compete for them.
$roomy = New-Services (New-SdmNetwork CORONET -Slots 4000) 1000 1 'S' | Invoke-RmssaSolve -Threads 2 -TimeLimitSeconds 5
$coronet = New-SdmNetwork CORONET -Slots ([int] (1.1 * $roomy.MaxSlotIndex))
$live = $roomy | Update-RmssaPlan -Network $coronet
$thinned = $live | Update-RmssaPlan -Remove ($live.TrafficSet.Requests.Id | Get-Random -Count 250 -SetSeed 1)
[scriptblock] $lowered = { param($plans) "highest slot $($thinned.MaxSlotIndex) to $($plans[0].MaxSlotIndex) in $($plans[0].Moves.Count) moves" }
@(
    foreach ($seed in 2..4) {
        $orders = New-Services $coronet 10 $seed 'N'
        Measure-Step "Add 10 (seed $seed)" { $live | Update-RmssaPlan -Add $orders -Threads 2 } {
            param($plans) "$($plans[0].Status), highest slot $($live.MaxSlotIndex) to $($plans[0].MaxSlotIndex)"
        }
    }
    Measure-Step 'Compare' { Compare-RmssaPlan $live $thinned } { param($rows) "$($rows.Count) changes" }
    Measure-Step 'Equipment' { $live | Get-RmssaEquipment } { param($rows) "$(Get-Total $rows Transceivers) transceivers" }
    Measure-Step 'Single cuts' { $live | Get-RmssaFailureImpact } { param($rows) "$($rows.Count) cuts take down $(Get-Total $rows LostGbps) Gb/s" }
    Measure-Step 'Single cuts, -Restore' { $live | Get-RmssaFailureImpact -Restore -Threads 2 } {
        param($rows)
        [int] $proven = $rows.Where({ $_.RestoredGbps -eq $_.RestorableGbpsBound }).Count
        "$(Get-Total $rows RestoredGbps) of at most $(Get-Total $rows RestorableGbpsBound) Gb/s restored; $proven cuts proven"
    }
    Measure-Step 'Defragment 750, -MaxMoves 100' { $thinned | Optimize-RmssaPlan -MaxMoves 100 -Threads 2 } $lowered
    if ($full) {
        Measure-Step 'Defragment 750' { $thinned | Optimize-RmssaPlan -Threads 2 } $lowered
        Measure-Step 'Headroom' { $live | Measure-RmssaHeadroom -Threads 2 } { param($rows) "$($rows[0].Growth) fits, $($rows[0].GrowthBound) does not" }
        Measure-Step 'Upgrades' { $live | Find-SdmUpgrade -Threads 2 } { param($rows) "$($rows[0].FiberPair) saves $($rows[0].SavedSlots) slots" }
    }
) | Format-Table | Out-String -Width 200

'EURO16, 150 services of which a quarter are removed, 40 moves'
$euro = New-SdmNetwork EURO16 -Slots 1280
[object[]] $runs = foreach ($seed in 1..($full ? 10 : 3)) {
    $first = New-Services $euro 150 $seed 'S' | Invoke-RmssaSolve -Threads 2 -TimeLimitSeconds 2
    $before = $first | Update-RmssaPlan -Remove ($first.TrafficSet.Requests.Id | Get-Random -Count 38 -SetSeed $seed)
    $after = $before | Optimize-RmssaPlan -MaxMoves 40 -Threads 2
    $fresh = $before.TrafficSet | Invoke-RmssaSolve -Threads 2 -TimeLimitSeconds ($full ? 10 : 2)

    # Where the fresh plan is not proven optimal, its bound stands in, which can only understate the share.
    [int] $way = $before.MaxSlotIndex - $fresh.LowerBound
    [pscustomobject]@{
        Seed = $seed; Before = $before.MaxSlotIndex; After = $after.MaxSlotIndex; Moves = $after.Moves.Count; Seconds = [Math]::Round($after.Seconds, 2)
        Fresh = $fresh.MaxSlotIndex; FreshBound = $fresh.LowerBound; PercentOfWay = $way ? [int] (100 * ($before.MaxSlotIndex - $after.MaxSlotIndex) / $way) : 100
    }
}
$runs | Format-Table | Out-String -Width 200
'The moves go {0:N0}% of the way to a fresh optimum, on average.' -f ($runs | Measure-Object PercentOfWay -Average).Average
