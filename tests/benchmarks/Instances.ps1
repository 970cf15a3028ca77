# The benchmark's instances. Each has a Cell, a Set, a TrafficSet and Options for the solve, and perhaps known bounds.

function New-Instance([string] $Cell, [int] $Set, [RmssaTools.TrafficSet] $TrafficSet, [hashtable] $Options = @{}, [object] $Known) {
    [pscustomobject]@{ Cell = $Cell; Set = $Set; TrafficSet = $TrafficSet; Options = $Options; Known = $Known }
}

# The paper's 16 cells.
function Get-PaperInstance([int] $Sets) {
    [hashtable[]] $cells = @(
        foreach ($count in 50, 100, 150, 200) {
            1, 2, 4 | ForEach-Object { @{ Name = "n6s9-random-$count"; Topology = 'N6S9'; Granularity = $_; Pattern = @{ Count = $count } } }
        }
        $patterns = [ordered]@{ random = @{}; source = @{ Source = 8 }; destination = @{ Destination = 5 }; hotspot = @{ Hotspot = 4, 9; HotspotCount = 20 } }
        $patterns.Keys | ForEach-Object { @{ Name = "nsfnet-$_-100"; Topology = 'NSFNET'; Granularity = 1; Pattern = $patterns[$_] + @{ Count = 100 } } }
    )
    foreach ($cell in $cells) {
        [hashtable] $pattern = $cell.Pattern
        New-SdmNetwork $cell.Topology -Granularity $cell.Granularity | New-TrafficSet @pattern -Seed (1..$Sets) |
            ForEach-Object { New-Instance "$($cell.Name) i=$($cell.Granularity)" $_.Seed $_ }
    }
}

function Get-LargeInstance {
    foreach ($size in @('NSFNET', 500, 4), @('EURO16', 1000, 4), @('CORONET', 1000, 4), @('CORONET', 10000, 19)) {
        $traffic = New-SdmNetwork $size[0] -Cores $size[2] -Slots 1280 | New-TrafficSet -Count $size[1] -Seed 1
        New-Instance "$($size[0]) $($size[1]), $($size[2]) cores" 1 (Select-Routable $traffic)
    }
}

# A third of the requests are protected and half run both ways. The lowest 64 slots, a fifth of the C band, are either
# reserved whole, or a fifth full of short blocks that differ from lane to lane.
function Get-LiveInstance([RmssaTools.Network] $Network, [int] $Count, [int] $Sets, [string[]] $Occupancy) {
    foreach ($traffic in New-TrafficSet -Network $Network -Count $Count -Seed (1..$Sets)) {
        $requests = $traffic.Requests | Select-Object Id, Source, Destination, Gbps,
            @{ Name = 'Bidirectional'; Expression = { $_.Id % 2 -eq 0 } },
            @{ Name = 'Protection'; Expression = { ('Link', 'None', 'None', 'Node', 'None', 'None')[$_.Id % 6] } }
        $mixed = Select-Routable (New-TrafficSet -Network $Network -Request $requests)
        foreach ($kind in $Occupancy) {
            $existing = $kind -eq 'reserved' ? @{ FirstSlot = 0; LastSlot = 63 } : (Get-ScatteredSpectrum $Network $traffic.Seed)
            New-Instance "$($Network.Name) $Count, $kind" $traffic.Seed $mixed @{ Existing = $existing }
        }
    }
}

function Get-ScatteredSpectrum([RmssaTools.Network] $Network, [int] $Seed) {
    $random = [Random]::new($Seed)
    foreach ($link in $Network.Links) {
        foreach ($group in 0..($Network.Groups - 1)) {
            # Blocks of 10 slots and gaps of 40, on average.
            for ([int] $slot = $random.Next(70); $slot -lt 64; $slot += $width + $random.Next(81)) {
                [int] $width = 4 + 3 * $random.Next(5)
                @{ Links = $link.Id; Group = $group; FirstSlot = $slot; LastSlot = [Math]::Min(63, $slot + $width - 1) }
            }
        }
    }
}

# Some of CORONET's nodes are too far apart for any modulation.
function Select-Routable([RmssaTools.TrafficSet] $TrafficSet) {
    $plan = Invoke-RmssaSolve -TrafficSet $TrafficSet -Algorithm FF-G -TimeLimitSeconds 10 -ErrorAction Ignore
    $unroutable = [Collections.Generic.HashSet[string]]::new([string[]] @($plan.Blocked | ForEach-Object RequestId))
    New-TrafficSet -Network $TrafficSet.Network -Request $TrafficSet.Requests.Where({ -not $unroutable.Contains($_.Id) })
}

# The layout is in docs/performance.md.
function Import-Instance([string] $Index, [int] $Sets) {
    [string] $folder = Split-Path $Index
    foreach ($cell in Import-Csv -LiteralPath $Index | Group-Object File, Granularity) {
        $first = $cell.Group[0]
        [hashtable] $options = @{ Slots = 1280 }
        $first.psobject.Properties | Where-Object Name -In Cores, Granularity, Slots | ForEach-Object { $options[$_.Name] = $_.Value }
        $network = Import-SdmNetwork -LiteralPath (Join-Path $folder networks "$($first.File.Split('-')[0]).csv") @options
        $rows = Import-Csv -LiteralPath (Join-Path $folder (Split-Path $Index -LeafBase) $first.File)
        $bySet = $first.psobject.Properties['Set'] ? ($rows | Group-Object Set -AsHashTable) : $null
        foreach ($known in $cell.Group | Select-Object -First $Sets) {
            $traffic = New-TrafficSet -Network $network -Request @(($bySet ? $bySet[$known.Set] : $rows) | Select-Object -ExcludeProperty Set)
            New-Instance "$(Split-Path $first.File -LeafBase) i=$($network.Granularity)" ($bySet ? $known.Set : 1) $traffic -Known $known
        }
    }
}
