# Two-way services of 100 to 400 Gb/s on single-mode fibre, with carriers of 75 GHz.

function New-OperatorNetwork([string] $Topology, [int] $Slots, [double] $LongestKm = 12000) {
    [hashtable[]] $modes = @(
        @{ Name = '100G'; GbpsPerCarrier = 100; ReachKm = $LongestKm; Cost = 1 }
        @{ Name = '200G'; GbpsPerCarrier = 200; ReachKm = 2500; Cost = 1.3 }
        @{ Name = '300G'; GbpsPerCarrier = 300; ReachKm = 1200; Cost = 1.5 }
        @{ Name = '400G'; GbpsPerCarrier = 400; ReachKm = 600; Cost = 1.7 }
    )
    New-SdmNetwork $Topology -Fiber SMF -Slots $Slots -CarrierGHz 75 -GuardGHz 0 -Modulation $modes
}

function New-Service([RmssaTools.Network] $Network, [int] $Count, [int] $Seed, [double] $ProtectedPart) {
    $random = [Random]::new($Seed)
    $requests = foreach ($request in (New-TrafficSet -Network $Network -Count $Count -Seed $Seed).Requests) {
        @{
            Source = $request.Source; Destination = $request.Destination; Gbps = (100, 100, 200, 400)[$random.Next(4)]; Bidirectional = $true
            Protection = $random.NextDouble() -lt $ProtectedPart ? 'Link' : 'None'
        }
    }
    New-TrafficSet -Network $Network -Request $requests
}

# What is left of an earlier plan, after a third of its services have gone.
function Get-LitSpectrum([RmssaTools.Network] $Network, [int] $Count, [int] $Seed) {
    $earlier = New-Service $Network $Count (1000 + $Seed) 0 | Invoke-RmssaSolve -Algorithm FF-G -Threads 1
    $earlier.Lightpaths.Where({ $_.RequestId % 3 })
}

function Get-OperatorInstance([int] $Sets) {
    foreach ($size in @('NSFNET', 100), @('CORONET', 200)) {
        [string] $topology, [int] $count = $size
        $roomy, $tight = 1280, 384 | ForEach-Object { New-OperatorNetwork $topology $_ }
        foreach ($seed in 1..$Sets) {
            $protected = New-Service $roomy $count $seed 0.4
            New-Instance "$topology $count, protected" $seed $protected
            New-Instance "$topology $count, live" $seed $protected @{ Existing = Get-LitSpectrum $roomy (0.75 * $count) $seed }
            New-Instance "$topology $(3 * $count), full" $seed (New-Service $tight (3 * $count) $seed 0) @{ AllowBlocking = $true }
        }
    }
}

function Get-RegeneratedInstance {
    $roomy, $tight = 1280, 520 | ForEach-Object { New-OperatorNetwork CORONET $_ -LongestKm 3000 }
    New-Instance 'CORONET 200, regenerated' 1 (New-Service $roomy 200 1 0.4) @{ RegenerateAt = '*' }
    New-Instance 'CORONET 200, least cost' 1 (New-Service $tight 200 1 0.4) @{ RegenerateAt = '*'; Objective = 'Cost' }
    $traffic = New-SdmNetwork CORONET -Cores 19 -Slots 1280 | New-TrafficSet -Count 10000 -Seed 1
    New-Instance 'CORONET 10000, regenerated' 1 $traffic @{ RegenerateAt = '*' }
}
