Describe 'Export-RmssaReport' {
    BeforeAll {
        $sets = New-SdmNetwork N6S9 | New-TrafficSet -Count 10 -Seed 1, 2
        $plans = $sets | Invoke-RmssaSolve -Threads 1
        $comparison = $sets | Compare-KPathModel -K 1, 2
    }

    BeforeEach { Push-Location (New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory) }

    AfterEach { Pop-Location }

    It 'writes the result and the explanation to the path, and emits nothing' {
        Export-RmssaReport -Plan $plans[0] -Path 'a [1].html' | Should -BeNullOrEmpty
        $page = Get-Content -LiteralPath 'a [1].html' -Raw
        $page | Should -BeLike "*<h1>$($plans[0].Name)</h1>*Highest slot</dt><dd>$($plans[0].MaxSlotIndex)<*"
        $page | Should -Match ([regex]::Escape([Net.WebUtility]::HtmlEncode($plans[0].Explanation)))
    }

    It 'warns that a file with another ending is still HTML' {
        $plans[0] | Export-RmssaReport plan.HTM 3>&1 | Should -BeNullOrEmpty
        $plans[0] | Export-RmssaReport plan.pdf 3>&1 | Should -BeLike "'plan.pdf' is written as HTML*"
        'plan.pdf' | Should -FileContentMatch '<h1>'
    }

    It 'names the files after the plans and returns them, with no two alike' {
        $files = $plans + $plans[0] | Export-RmssaReport
        $files.Name | Should -Be 'N6S9-10-seed1.html', 'N6S9-10-seed2.html', 'N6S9-10-seed1-2.html'
        $files[1] | Should -FileContentMatch '<h1>N6S9-10-seed2</h1>'
    }

    It 'keeps a name that is a path inside the current folder' {
        $file = New-SdmNetwork N6S9 | New-TrafficSet -Count 1 -Name '../up' | Invoke-RmssaSolve | Export-RmssaReport
        $file.FullName | Should -Be (Join-Path $PWD.ProviderPath 'up.html')
    }

    It 'does not let a second plan overwrite the first' {
        Assert-RmssaError { $plans | Export-RmssaReport one.html } FileExists '*its own file*'
        'one.html' | Should -FileContentMatch '<h1>N6S9-10-seed1</h1>'
    }

    It 'honours -WhatIf and -NoClobber' {
        $plans[0] | Export-RmssaReport -WhatIf | Should -BeNullOrEmpty
        Get-ChildItem | Should -BeNullOrEmpty
        Set-Content kept.html 'mine'
        Assert-RmssaError { $plans[0] | Export-RmssaReport kept.html -NoClobber } FileExists
        Get-Content kept.html | Should -Be 'mine'
    }

    It 'gives the same page for a deserialized plan, and in another culture' {
        $plans[0] | Export-RmssaReport live.html
        $copy = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($plans[0]))
        Invoke-InCulture de-DE { $copy | Export-RmssaReport copy.html }
        (Get-FileHash copy.html).Hash | Should -Be (Get-FileHash live.html).Hash
    }

    It 'charts a k-path comparison the same from its objects and from a German CSV file' {
        $file = $comparison | Export-RmssaReport
        $file.Name | Should -Be 'k-path-comparison.html'
        $file | Should -FileContentMatch '>K = 2<.*>Node-type<'
        Invoke-InCulture de-DE { $comparison | ConvertTo-Csv | ConvertFrom-Csv | Export-RmssaReport csv.html }
        (Get-FileHash csv.html).Hash | Should -Be (Get-FileHash $file).Hash
    }

    It 'sends rows to the files that a script block names' {
        $comparison | Export-RmssaReport -Path { "$($_.Name).html" }
        (Get-ChildItem).Name | Should -Be 'N6S9-10-seed1.html', 'N6S9-10-seed2.html'
        'N6S9-10-seed2.html' | Should -FileContentMatch '<p>3 runs</p>'
    }

    It "charts a study's runs and its cells with the same means" {
        Set-Content study.yaml 'network: { topology: N6S9 }', 'traffic: { count: [5, 10], seeds: 2 }', 'solve: { algorithm: [Auto, FF-G] }'
        Invoke-RmssaStudy study.yaml -OutputPath results | Export-RmssaReport runs.html
        Measure-RmssaStudy results | Export-RmssaReport cells.html
        $runs, $cells = 'runs.html', 'cells.html' | ForEach-Object { , @((Get-Content $_) -replace '.*<tbody>' -match '^<tr>' | Sort-Object) }
        $runs | Should -HaveCount 4
        $cells | Should -Be $runs
    }

    It 'shows failures and changes with their plan, whether they are named or piped' {
        $next = $plans[0] | Update-RmssaPlan -Remove 1
        $failures = $next | Get-RmssaFailureImpact
        $next | Export-RmssaReport next.html -FailureImpact $failures -Change (Compare-RmssaPlan $plans[0] $next)
        'next.html' | Should -FileContentMatch '"failures":\[\["0-1","Link".*"changes":\[\["1","Removed"'
        Assert-RmssaError { $plans[1] | Export-RmssaReport -FailureImpact $failures } InvalidOption '*another plan*'
        $failures + (Compare-RmssaPlan $plans[0] $next) | Export-RmssaReport piped.html
        (Get-FileHash piped.html).Hash | Should -Be (Get-FileHash next.html).Hash
        Assert-RmssaError { $failures | ConvertTo-Csv | ConvertFrom-Csv | Export-RmssaReport } InvalidOption '*not from a file*'
    }

    It 'says what it takes when it is given something else' {
        Assert-RmssaError { $sets | Export-RmssaReport } InvalidOption 'A report takes plans*'
        Get-ChildItem | Should -BeNullOrEmpty
    }
}
