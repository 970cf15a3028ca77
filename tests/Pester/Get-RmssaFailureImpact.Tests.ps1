BeforeAll {
    $network = 'A,B,100,west,duct', 'B,C,100,,', 'A,C,150,,duct', 'C,D,100,,' | ConvertFrom-Csv -Header Source, Target, LengthKm, Name, RiskGroups | New-SdmNetwork
    $plan = 'gold,A,B,400,Link,2', 'plain,B,A,200,None,', 'stub,C,D,100,None,' | ConvertFrom-Csv -Header Id, Source, Destination, Gbps, Protection, MaxHops |
        New-TrafficSet -Network $network | Invoke-RmssaSolve
    filter Format-Row { $_.Failure, $_.AffectedGbps, $_.ProtectedGbps, $_.RestoredGbps, $_.RestorableGbpsBound, $_.LostGbps, "$($_.LostRequests)" -join '|' }
}

Describe 'Get-RmssaFailureImpact' {
    It 'cuts each fibre pair' {
        $plan | Get-RmssaFailureImpact | Format-Row | Should -Be 'west|600|400|0||200|plain', 'B-C|0|0|0||0|', 'A-C|0|0|0||0|', 'C-D|100|0|0||100|stub'
    }

    It 'restores what has another way' {
        $rows = $plan | Get-RmssaFailureImpact -Restore
        $rows[0, 3] | Format-Row | Should -Be 'west|600|400|200|200|0|', 'C-D|100|0|0|0|100|stub'
        $rows[0].Restoration.Path | Should -Be B, C, A
    }

    It 'loses a backup that lies in the same duct, and all that ends at a node' {
        ($plan | Get-RmssaFailureImpact -Failure RiskGroup, Node -Restore)[0, 4] | Format-Row | Should -Be 'duct|600|0|0|0|600|gold plain', 'D|100|0|0|0|100|stub'
    }

    It 'warns where there is no risk group to fail' {
        New-SdmNetwork N6S9 | New-TrafficSet -Count 2 | Invoke-RmssaSolve | Get-RmssaFailureImpact -Failure RiskGroup 3>&1 | Should -BeLike '*no link lies in a risk group*'
    }
}
