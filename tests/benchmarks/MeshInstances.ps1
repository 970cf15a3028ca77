# Instances in which very many paths tie, and small ones with requests of very different widths.

# A grid of about 2,500 km a side, with a third of its north-south fibres missing.
function New-GridNetwork([int] $Nodes, [int] $Cores = 12) {
    $random = [Random]::new(1)
    [int] $side = [Math]::Ceiling([Math]::Sqrt($Nodes))
    $links = foreach ($node in 1..($Nodes - 1)) {
        if ($node % $side) { @{ Source = $node; Target = $node - 1; LengthKm = $random.Next(1500, 3500) / $side } }
        if ($node -ge $side -and ($node % $side -eq 0 -or $random.Next(3))) {
            @{ Source = $node; Target = $node - $side; LengthKm = $random.Next(1500, 3500) / $side }
        }
    }
    New-SdmNetwork -Link $links -Cores $Cores -Slots 2000
}

# Nodes at random in a square of 2,500 km. Two are joined if the circle between them holds no other.
function New-GabrielNetwork([int] $Nodes) {
    $random = [Random]::new(1)
    [Numerics.Vector2[]] $points = 1..$Nodes | ForEach-Object { [Numerics.Vector2]::new(2500 * $random.NextDouble(), 2500 * $random.NextDouble()) }
    $links = foreach ($node in 0..($Nodes - 1)) {
        [int[]] $nearest = 0..($Nodes - 1)
        [Array]::Sort([float[]] $points.ForEach({ [Numerics.Vector2]::Distance($_, $points[$node]) }), $nearest)

        # Only a nearer node can lie in that circle, and a link to any but the nearest 20 is very rare.
        foreach ($rank in (1..20).Where({ $nearest[$_] -gt $node })) {
            $from, $to = $points[$node], $points[$nearest[$rank]]
            if (-not $nearest[1..$rank].Where({ [Numerics.Vector2]::Dot($from - $points[$_], $to - $points[$_]) -lt 0 }, 'First').Count) {
                @{ Source = $node; Target = $nearest[$rank]; LengthKm = [Math]::Ceiling([Numerics.Vector2]::Distance($from, $to)) }
            }
        }
    }
    New-SdmNetwork -Link $links -Slots 2000
}

function Get-MeshInstance {
    New-Instance 'Grid of 500 nodes' 1 (New-TrafficSet -Network (New-GridNetwork 500 -Cores 4) -Count 5000 -Seed 1)
    New-Instance 'Gabriel graph of 500 nodes' 1 (New-TrafficSet -Network (New-GabrielNetwork 500) -Count 5000 -Seed 1)
}

# Routing and wavelength assignment: one core, and one slot for each request.
function Get-TorusInstance {
    [hashtable] $grid = @{
        Fiber = 'SMF'; Slots = 500; SlotGHz = 50; CarrierGHz = 50; GuardGHz = 0
        Modulation = @{ Name = '100G'; GbpsPerCarrier = 100; ReachKm = 1e5 }
    }
    foreach ($size in @(10, 10), @(5, 20)) {
        [int] $rows, [int] $columns = $size
        $links = foreach ($node in 0..($rows * $columns - 1)) {
            @{ Source = $node; Target = ($node + $columns) % ($rows * $columns); LengthKm = 100 }
            @{ Source = $node; Target = $node - $node % $columns + ($node + 1) % $columns; LengthKm = 100 }
        }
        New-Instance "Torus $rows x $columns" 1 (New-TrafficSet -Network (New-SdmNetwork -Link $links @grid) -Count 6000 -MinGbps 100 -MaxGbps 100 -Seed 1)
    }
}

# Each Gb/s takes a slot.
function Get-WideInstance([int] $Sets) {
    [hashtable] $flex = @{
        Fiber = 'SMF'; Slots = 3000; CarrierGHz = 12.5; GuardGHz = 0
        Modulation = @{ Name = '1G'; GbpsPerCarrier = 1; ReachKm = 1e5 }
    }
    foreach ($topology in 'NSFNET', 'EURO16') {
        New-SdmNetwork $topology @flex | New-TrafficSet -Count 30 -MinGbps 1 -MaxGbps 200 -Bidirectional -Seed (1..$Sets) |
            ForEach-Object { New-Instance "$topology 30, wide" $_.Seed $_ }
    }
}
