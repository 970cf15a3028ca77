#Requires -Modules RmssaTools

<#
.SYNOPSIS
Prints Markdown tables that set the example studies' results beside those of Wang et al., Sensors 2022, 22, 9710.

.DESCRIPTION
Each parameter is the output folder of the study of that name. The paper's figures are in paper-*.csv, from its Tables 7 to 9.
"Apart" is our mean less the paper's, in standard errors of our mean.

.EXAMPLE
./examples/studies/Compare-Paper.ps1 -Table7 artifacts/table7
#>
[CmdletBinding()]
param([string] $Table7, [string] $Tables8And9, [string] $Figures8And9)

$ErrorActionPreference = 'Stop'

function Format-Number([string] $Format, [object[]] $Values) { [string]::Format([cultureinfo]::InvariantCulture, $Format, $Values) }

function Format-Row([object[]] $Cells) { "| $($Cells -join ' | ') |" }

function Format-Header([string] $Title, [string[]] $Columns) { "### $Title", '', (Format-Row $Columns), (Format-Row $Columns.ForEach({ '---' })) }

function Get-Mean([double[]] $Values) {
    $summary = $Values | Measure-Object -Average -StandardDeviation
    @{ Mean = $summary.Average; StandardError = $summary.StandardDeviation / [math]::Sqrt($summary.Count) }
}

# Three cells: the paper's mean, ours with its standard error, and how far apart they are.
function Format-Comparison([string] $Paper, [double] $Mean, [double] $StandardError) {
    $Paper
    Format-Number '{0:0.00} ± {1:0.00}' $Mean, $StandardError
    $Paper -and $StandardError ? (Format-Number '{0:+0.0;-0.0;0.0}' (($Mean - [double] $Paper) / $StandardError)) : ''
}

function Get-Cell([string] $Folder) {
    [object[]] $cells = Measure-RmssaStudy $Folder
    if ($cells.Where({ $_.Missing -or $_.Failed })) {
        throw "The study in '$Folder' has missing or failed runs. Run it again."
    }
    $cells
}

function Format-Table7([string] $Folder) {
    [object[]] $published = Import-Csv "$PSScriptRoot/paper-table7.csv"
    foreach ($algorithm in Get-Cell $Folder | Group-Object Algorithm) {
        [bool] $exact = $algorithm.Name -ne 'FF-G'
        [string] $column = $algorithm.Name -eq 'Auto' ? 'SSLC-MD' : $algorithm.Name
        [string[]] $bounds = @(if ($exact) { "Paper's bound", 'Our bound', "Paper's unproven (SSLC-MD)", 'Our unproven' })
        Format-Header "Table 7: our $($algorithm.Name) and the paper's $column" (@('Requests', 'Granularity', 'Paper', 'Ours', 'Apart') + $bounds)
        foreach ($cell in $algorithm.Group | Sort-Object Count, Granularity) {
            $paper = $published | Where-Object { $_.Count -eq $cell.Count -and $_.Granularity -eq $cell.Granularity }
            Format-Row @(
                $cell.Count, $cell.Granularity
                Format-Comparison $paper.$column $cell.MeanMaxSlotIndex $cell.StandardError
                if ($exact) { $paper.LowerBound, (Format-Number '{0:0.00}' $cell.MeanLowerBound), $paper.Unproven, $cell.Unproven }
            )
        }
        ''
    }
}

# The paper judges a k-path model by its own bound, over the K candidates.
function Format-Tables8And9([string] $Folder) {
    [object[]] $cells = Get-Cell $Folder
    [object[]] $runs = Measure-RmssaStudy $Folder -PerRun | Where-Object MaxSlotIndex -NE $null
    Format-Header 'Tables 8 and 9: the node-type and k-path models' @(
        'Traffic', 'Model', 'Paper', 'Ours', 'Apart', "Paper's bound", 'Our bound', 'Apart', "Paper's unproven", 'Our unproven')
    foreach ($paper in Import-Csv "$PSScriptRoot/paper-tables8-9.csv") {
        [scriptblock] $matching = { $_.Traffic -eq $paper.Traffic -and "$($_.K)" -eq $paper.K }
        foreach ($cell in $cells.Where($matching)) {
            [object[]] $own = $runs.Where($matching).Where({ $_.Algorithm -eq $cell.Algorithm })
            [hashtable] $bound = Get-Mean $own.ForEach({ $_.KPathLowerBound ?? $_.LowerBound })
            Format-Row @(
                $cell.Traffic, ($cell.K ? "K = $($cell.K)" : 'Node')
                Format-Comparison $paper.MaxSlotIndex $cell.MeanMaxSlotIndex $cell.StandardError
                Format-Comparison $paper.LowerBound $bound.Mean $bound.StandardError
                $paper.Unproven, ($cell.NoPlan + $own.Where({ $_.MaxSlotIndex -gt ($_.KPathLowerBound ?? $_.LowerBound) }).Count)
            )
        }
    }
    ''
}

# DMD and SSLC-MD solve the same sets, so their times are compared set by set. The ratios are skewed, so their mean is geometric.
function Format-Figures8And9([string] $Folder) {
    [string[]] $algorithms = (Get-Cell $Folder).Algorithm | Select-Object -Unique
    Format-Header 'Figures 8 and 9: mean seconds, with the unproven runs in brackets' @(
        'Cores', 'Groups', 'Sets'; $algorithms; 'SSLC-MD beats DMD in', 'DMD time / SSLC-MD time')
    foreach ($row in Measure-RmssaStudy $Folder -PerRun | Group-Object Cores, Groups | Sort-Object { $_.Values[0] }, { -$_.Values[1] }) {
        [hashtable] $runs = $row.Group | Sort-Object Name | Group-Object Algorithm -AsHashTable -AsString
        [double[]] $logRatios = 0..($runs.DMD.Count - 1) | ForEach-Object { [math]::Log($runs.DMD[$_].Seconds / $runs.'SSLC-MD'[$_].Seconds) }
        [hashtable] $ratio = Get-Mean $logRatios
        Format-Row @(
            $row.Values[0], $row.Values[1], $logRatios.Length
            $algorithms.ForEach({ Format-Number '{0:0.00} ({1})' (Get-Mean $runs[$_].Seconds).Mean, $runs[$_].Where({ -not $_.Proven }).Count })
            $logRatios.Where({ $_ -gt 0 }).Count
            Format-Number '{0:0.00} ({1:0.00} to {2:0.00})' (0, -2, 2 | ForEach-Object { [math]::Exp($ratio.Mean + $_ * $ratio.StandardError) })
        )
    }
    ''
}

if ($Table7) { Format-Table7 $Table7 }
if ($Tables8And9) { Format-Tables8And9 $Tables8And9 }
if ($Figures8And9) { Format-Figures8And9 $Figures8And9 }
