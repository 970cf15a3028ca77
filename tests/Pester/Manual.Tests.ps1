Describe 'The manual' {
    BeforeAll { $topics = Get-Help about_RmssaTools* }

    It 'is in Get-Help, page by page' {
        $topics | Should -HaveCount (@(Get-ChildItem (Get-ProjectPath docs) -Filter *.md).Count + 1)
        $topics.Synopsis | Should -Contain 'Getting started'
        Get-Help about_RmssaTools | Should -Match 'Get-RmssaEquipment -Reference'
        Get-Help about_RmssaTools_Requests | Should -Match 'DiversityGroup'
    }

    It 'keeps the links of a cmdlet''s page, and each leads to help' {
        (Get-Help Invoke-RmssaSolve).Description.Text -join ' ' | Should -BeLike '*algorithms (about_RmssaTools_Algorithms)*'
        $links = (Get-Command -Module RmssaTools | Get-Help).RelatedLinks.NavigationLink.LinkText | Sort-Object -Unique
        $links | Should -Contain Test-RmssaPlan
        $known = (Get-Command -Module RmssaTools).Name + $topics.Name
        $links.Where({ $_ -notin $known }) | Should -BeNullOrEmpty
    }

    It 'has no link to a file or a heading that does not exist' {
        $pages = @(Get-ChildItem (Get-ProjectPath docs), (Get-ProjectPath examples) -Filter *.md -Recurse) + (Get-ChildItem (Get-ProjectPath .) -Filter *.md)
        $broken = foreach ($page in $pages) {
            foreach ($link in [regex]::Matches((Get-Content $page -Raw), '\]\((?!http)([^)#]*)#?([^)]*)\)')) {
                $target = $link.Groups[1].Value ? (Join-Path $page.Directory $link.Groups[1].Value) : $page.FullName
                $anchor = $link.Groups[2].Value
                $found = (Test-Path $target) -and (-not $anchor -or $anchor -in ((Get-Content $target) -match '^#' -replace '^#+ |[^\w -]' -replace ' ', '-'))
                if (-not $found) { "$($page.Name): $link" }
            }
        }
        $broken | Should -BeNullOrEmpty
    }

    # The other pages' commands take long, or have tests of their own.
    It 'has commands that run, on <_>' -ForEach 'algorithms', 'existing', 'formats', 'model', 'physics', 'proofs', 'regenerators', 'requests' {
        Push-Location (New-Item (Join-Path $TestDrive $_) -ItemType Directory)
        try {
            Copy-Item (Get-ProjectPath 'examples') . -Recurse
            $ErrorActionPreference, $WarningPreference = 'Stop', 'SilentlyContinue'
            Get-PageCode "docs/$_.md" | ForEach-Object { . $_ } | Out-String | Should -Not -Match 'RmssaTools\.'
        }
        finally {
            Pop-Location
        }
    }

    It 'leads from spreadsheets to an order list' {
        Push-Location (New-Item (Join-Path $TestDrive start) -ItemType Directory)
        try {
            $ErrorActionPreference, $WarningPreference = 'Stop', 'Stop'
            Get-PageCode 'docs/start.md' | ForEach-Object { . $_ } | Out-String | Out-Null
            $first, $second = (Import-Csv order-q1.csv), (Import-Csv order-q2.csv)
        }
        finally {
            Pop-Location
        }

        $q1.Regenerators | Should -BeGreaterThan 0
        ($first | Measure-Object Cost -Sum).Sum.ToString('0.0') | Should -Be $q1.Cost.ToString('0.0')
        $second.Node | Should -Contain Paris
    }
}
