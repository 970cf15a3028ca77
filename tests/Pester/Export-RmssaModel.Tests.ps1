Describe 'Export-RmssaModel' {
    BeforeAll {
        $network = New-SdmNetwork N6S9 -Granularity 2
        $traffic = $network | New-TrafficSet -Count 6 -Seed 1
        $plan = $traffic | Invoke-RmssaSolve -Threads 1
    }

    BeforeEach {
        $folder = (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid))).FullName
        $file = Join-Path $folder 'model.lp'
    }

    It 'writes <Model> as published, with the rows of its equations' -ForEach @(
        @{ Model = 'RMSSA'; Equations = 3..11 }
        @{ Model = 'RMSA'; Equations = 3..8 + 13..15 }
        @{ Model = 'sa'; Equations = 9, 18, 19 }
        @{ Model = 'SLC-RMSSA'; Equations = 4..11 + 21 }
        @{ Model = 'SLC-RMSA'; Equations = 4..8 + 13..15 + 21 }
    ) {
        $network | New-TrafficSet -Count 6 -Source 0 | Export-RmssaModel $file -Model $Model -AsPublished | Should -BeNullOrEmpty
        (Get-Content $file) -match '^ [a-z]+\d+_\w+:' -replace '^ [a-z]+(\d+).*', '$1' | Sort-Object { [int] $_ } -Unique | Should -Be $Equations
    }

    It 'writes the stronger RMSSA by default, capped by the plan' {
        Export-RmssaModel -TrafficSet $traffic -Plan $plan -Path $file
        $file | Should -FileContentMatch 'RMSSA, stronger formulation'
        $file | Should -FileContentMatch "<= Fmax <= $($plan.MaxSlotIndex)$"
    }

    It 'takes the widths of SA from a piped plan' {
        $plan | Export-RmssaModel $file -Model SA
        $first = $plan.Lightpaths[0]
        $file | Should -FileContentMatch "highest18_r0: \+ f_r0 - Fmax <= $($first.FirstSlot - $first.LastSlot)$"
    }

    It 'writes the same <_> file in every culture' -ForEach 'lp', 'mps' {
        $line = New-SdmNetwork -Link @{ Source = 'a'; Target = 'b'; LengthKm = 100.5 } |
            New-TrafficSet -Request @{ Source = 'a'; Destination = 'b'; Gbps = 150.5 }
        $line | Export-RmssaModel "$folder/plain.$_"
        $swedish = "$folder/swedish.$_"
        Invoke-InCulture sv-SE { $line | Export-RmssaModel $swedish }
        Get-Content $swedish -Raw | Should -BeExactly (Get-Content "$folder/plain.$_" -Raw)
    }

    It 'writes a file for each input, and goes on after one that it refuses' {
        $both = $network | New-TrafficSet -Request @{ Id = 'two-way'; Source = 0; Destination = 1; Gbps = 100; Bidirectional = $true }
        Assert-RmssaError { $both, $traffic | Export-RmssaModel -Path { "$folder/$($_.Name).mps" } } NotSupported "*bidirectional*'two-way'*"
        (Get-ChildItem $folder -Force).BaseName | Should -Be $traffic.Name
    }

    It 'keeps the old file when the model is too large' {
        Set-Content $file 'old'
        Assert-RmssaError { $network | New-TrafficSet -Count 5000 | Export-RmssaModel $file } ModelTooLarge '*constraints*RMSA and SA*'
        Get-Content $file | Should -Be 'old'
    }

    It 'honours -WhatIf and -NoClobber' {
        $traffic | Export-RmssaModel $file -WhatIf
        $file | Should -Not -Exist
        Set-Content $file 'old'
        Assert-RmssaError { $traffic | Export-RmssaModel $file -NoClobber } FileExists
    }

    It 'refuses another extension, no input, and a plan of other traffic' {
        Assert-RmssaError { $traffic | Export-RmssaModel "$folder/model.txt" } InvalidOption '*.lp or .mps*'
        Assert-RmssaError { Export-RmssaModel $file } InvalidOption '*-TrafficSet or a -Plan*'
        Assert-RmssaError { $network | New-TrafficSet -Count 3 | Export-RmssaModel $file -Plan $plan } InvalidOption '*other requests*'
    }
}
