#Requires -Modules RmssaTools

<#
.SYNOPSIS
Grows a network quarter by quarter. Each quarter's new services go around all that are in service, until the spectrum runs out.
#>
param(
    [int] $Quarters = 4,
    [int] $ServicesPerQuarter = 12,
    [int] $Slots = 48,
    [double] $TimeLimitSeconds = 5
)

$network = New-SdmNetwork N6S9 -Granularity 2 -Slots $Slots
$around = @{}

foreach ($quarter in 1..$Quarters) {
    $orders = New-TrafficSet -Network $network -Count $ServicesPerQuarter -Seed $quarter -Bidirectional -Name "Q$quarter"

    # A plan remembers what it went around, so last quarter's plan stands for all the earlier ones too.
    $inService = $orders | Invoke-RmssaSolve @around -AllowBlocking -TimeLimitSeconds $TimeLimitSeconds -ErrorAction Stop
    $around.Existing = $inService

    $fullest = $inService | Get-RmssaLinkLoad | Sort-Object UtilizationPercent -Descending -Top 1
    [pscustomobject] @{
        Quarter            = $inService.Name
        OrderedGbps        = $orders.TotalGbps
        CarriedGbps        = $inService.CarriedGbps
        Blocked            = $inService.Blocked.Count
        FullestLink        = "$fullest"
        UtilizationPercent = [math]::Round($fullest.UtilizationPercent, 1)
        Plan               = $inService
    }
}
