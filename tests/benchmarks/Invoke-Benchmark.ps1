# Compares the algorithms through the cmdlets, on two threads. docs/performance.md describes the instances and the figures.
param(
    [ValidateSet('Quick', 'Full')] [string] $Size = 'Quick',
    [string] $InstancePath
)

. "$PSScriptRoot/../../build/Common.ps1"
[bool] $full = $Size -eq 'Full'
[string] $results = (New-Item -ItemType Directory -Force (Join-Path $Artifacts benchmark)).FullName
[string] $published = 'SSLC-MD -AsPublished'
$all = [Collections.Generic.List[object]]::new()

function Measure-Suite([string] $Suite, [string] $Algorithm, [int] $Sets, [double] $Seconds, [string] $CellPattern = '.') {
    [string] $file = Join-Path $results 'latest.json'
    Invoke-FreshPowerShell "$PSScriptRoot/Measure-Solves.ps1" $Suite, $Algorithm, $Sets, $Seconds, $file, $CellPattern | Out-Host
    if ($LASTEXITCODE) { throw "$Algorithm failed on $Suite." }
    [object[]] $rows = @(Get-Content -LiteralPath $file -Raw | ConvertFrom-Json)
    Remove-Item -LiteralPath $file
    $all.AddRange($rows)
    $rows
}

function Get-Median([double[]] $Values) {
    [Array]::Sort($Values)
    ($Values[[Math]::Floor(($Values.Count - 1) / 2)] + $Values[[Math]::Floor($Values.Count / 2)]) / 2
}

function Show-Summary([string] $Title, [object[]] $Rows, [string] $By = 'Algorithm') {
    "`n$Title"
    $Rows | Group-Object $By | ForEach-Object {
        [object[]] $proven = @($_.Group | Where-Object Status -EQ Optimal)
        $gaps = $_.Group | Where-Object { $null -ne $_.GapPercent } | ForEach-Object GapPercent | Measure-Object -Average -Maximum
        [pscustomobject]@{
            $By = $_.Name; Runs = $_.Count; Planned = $gaps.Count; Proven = $proven.Count
            Within1s = @($proven | Where-Object Seconds -LE 1).Count; ByPrices = @($proven | Where-Object Proof -EQ Prices).Count
            MedianMs = 1000 * (Get-Median $_.Group.Seconds); WorstSeconds = ($_.Group.Seconds | Measure-Object -Maximum).Maximum
            MeanGap = $gaps.Average; WorstGap = $gaps.Maximum; PeakMB = [int] ($_.Group.PeakMB | Measure-Object -Maximum).Maximum
        }
    } | Format-Table * | Out-String -Width 200
}

function Compare-Small([string] $Suite) {
    [double] $limit = $full ? 10 : 2
    [string[]] $algorithms = @('Auto', 'SSLC-MD', 'FF-G') + ($full ? @('DMD', 'ASLC-MD') : @())
    $rows = $algorithms | ForEach-Object { Measure-Suite $Suite $_ ($full ? 30 : 3) $limit }

    # The printed equations mostly use the whole limit, so they get only the smallest cells and a few sets.
    [object[]] $baseline = @(Measure-Suite $Suite $published ($full ? 2 : 1) $limit '^n6s9-.*-(50|100) ')
    Show-Summary "$Suite, $limit s each" ($rows + $baseline)
    foreach ($algorithm in $baseline ? 'Auto', 'SSLC-MD' : @()) {
        [double[]] $ratios = foreach ($slow in $baseline) {
            $slow.Seconds / $rows.Where({ $_.Algorithm -eq $algorithm -and $_.Cell -eq $slow.Cell -and $_.Set -eq $slow.Set })[0].Seconds
        }
        [string] $atLeast = $baseline.Where({ $_.Status -ne 'Optimal' }) ? 'at least ' : ''
        '{0} is {1}{2:N0} times as fast as {3} (median of {4}).' -f $algorithm, $atLeast, (Get-Median $ratios), $published, $ratios.Count
    }
}

function Compare-Large([string] $Suite) {
    $rows = @('Auto', 'SSLC-MD', 'FF-G' | ForEach-Object { Measure-Suite $Suite $_ 1 ($full ? 5 : 2) })
    $rows += $full ? @(Measure-Suite $Suite Auto 1 60) : @()
    "`n$Suite"
    $rows | Format-Table Cell, Algorithm, TimeLimitSeconds, MaxSlotIndex, LowerBound, KnownBest, GapPercent, Seconds, PeakMB | Out-String -Width 200
}

if ($InstancePath) {
    [object[]] $indexes = @(Get-ChildItem -LiteralPath $InstancePath -Filter *.csv)
    if (-not $indexes) { throw "$InstancePath has no index file (*.csv)." }
    foreach ($index in $indexes) {
        (Import-Csv -LiteralPath $index)[0].psobject.Properties['Set'] ? (Compare-Small $index) : (Compare-Large $index)
    }
}
else {
    Compare-Small Paper
    Compare-Large Large
    $live = @(Measure-Suite Live Auto ($full ? 3 : 1) ($full ? 10 : 2)) + @(Measure-Suite LiveLarge Auto 1 ($full ? 60 : 5))
    Show-Summary 'Live networks, Auto' $live -By Cell
    $operator = @(Measure-Suite Operator Auto ($full ? 2 : 1) ($full ? 10 : 1)) + @(Measure-Suite Regenerated Auto 1 ($full ? 20 : 2))
    Show-Summary 'Operator networks, Auto. The gap is on what was asked for' $operator -By Cell
    Show-Summary 'Few wide requests, Auto' (Measure-Suite Wide Auto ($full ? 2 : 1) ($full ? 10 : 1)) -By Cell
    "`nMeshes and tori, Auto"
    @(Measure-Suite Mesh Auto 1 ($full ? 60 : 5)) + @(Measure-Suite Torus Auto 1 ($full ? 15 : 3)) |
        Format-Table Cell, MaxSlotIndex, LowerBound, GapPercent, Seconds, PeakMB | Out-String -Width 200
    Invoke-FreshPowerShell "$PSScriptRoot/Measure-Costs.ps1"
    if ($LASTEXITCODE) { throw 'The costs could not be measured.' }
    Invoke-FreshPowerShell "$PSScriptRoot/Measure-Live.ps1" @('-Size', $Size)
    if ($LASTEXITCODE) { throw 'The live network could not be measured.' }
}

$all | Export-Csv -LiteralPath (Join-Path $results 'runs.csv')
"Runs over their limit by more than 10% and 1 s: $($all.Where({ $_.Seconds -gt $_.TimeLimitSeconds + [Math]::Max(1, $_.TimeLimitSeconds / 10) }).Count)"
"Each run is in $(Join-Path $results 'runs.csv')."
if ($contradictions = $all.Where({ $_.Contradicts })) {
    $contradictions | Format-Table Algorithm, Cell, Set, MaxSlotIndex, LowerBound
    throw "$($contradictions.Count) results contradict the known bounds."
}
