# Turns the pages of docs/ into about topics, and their links into names that Get-Help takes.

[regex] $MarkdownLink = '(?<!!)\[(?<text>[^\]]+)\]\((?<target>[^)#]*)[^)]*\)'
[int] $TopicWidth = 79

# A web address stays as it is, and any other file goes by its path in the module's folder.
function Get-HelpName([string] $Target, [string] $PageFolder) {
    if ($Target -match '^https?:') { return $Target }
    [string] $path = [IO.Path]::GetRelativePath($Root, [IO.Path]::GetFullPath($Target, $PageFolder)) -replace '\\', '/'
    switch -Regex ($path) {
        '^docs/start\.md$' { return 'about_RmssaTools' }
        '^docs/cmdlets/README\.md$' { return 'about_RmssaTools_Cmdlets' }
        '^docs/cmdlets/(.+)\.md$' { return $Matches[1] }
        '^docs/(.+)\.md$' { return 'about_RmssaTools_' + [cultureinfo]::InvariantCulture.TextInfo.ToTitleCase($Matches[1]) }
        default { return $path }
    }
}

function Expand-Link([string] $Markdown, [string] $PageFolder) {
    $Markdown -replace $MarkdownLink, {
        [string] $text, [string] $target = $_.Groups['text'].Value, $_.Groups['target'].Value
        [string] $name = $target ? (Get-HelpName $target $PageFolder) : $text
        $name.EndsWith($text) ? $name : "$text ($name)"
    }
}

function Get-LinkedHelp([string] $Markdown, [string] $PageFolder) {
    [string[]] $targets = $MarkdownLink.Matches($Markdown).ForEach({ $_.Groups['target'].Value }) -like '*.md'
    @($targets.ForEach({ Get-HelpName $_ $PageFolder })) + 'about_RmssaTools' | Select-Object -Unique
}

function Format-Wrapped([string] $Text, [string] $FirstIndent, [string] $Indent = $FirstIndent) {
    [string] $plain = $Text -replace '`|\*\*' -replace '\s+', ' '
    [string] $lead = $FirstIndent
    foreach ($line in [regex]::Matches($plain, "\S.{0,$($TopicWidth - $Indent.Length - 1)}(?= |$)|\S+")) {
        $lead + $line.Value.TrimEnd()
        $lead = $Indent
    }
}

# A table is too wide for a console, so each row becomes a short list.
function Format-TopicTable([string] $Markdown) {
    [object[]] $rows = $Markdown -split '\n' | ForEach-Object { , @(($_ -replace '^\||\|\s*$' -split '(?<= )\|(?= )').Trim()) }
    [string[]] $headings = $rows[0]
    foreach ($cells in $rows | Select-Object -Skip 2) {
        Format-Wrapped $cells[0] '    '
        foreach ($column in (1..$cells.Count).Where({ $_ -lt $cells.Count -and $cells[$_] })) {
            Format-Wrapped ($headings.Count -gt 2 ? "$($headings[$column]): $($cells[$column])" : $cells[$column]) '        ' '          '
        }
    }
}

function Format-TopicBlock([string] $Block) {
    switch -Regex ($Block) {
        '^```' { return $Block -split '\n' -notmatch '^```' -replace '^', '        ' }
        '^#' { return ($Block -replace '^#+ |`').ToUpperInvariant() }
        '^\|' { return Format-TopicTable $Block }
        '^(- |\d+\. )' { return $Block -split '\n(?=- |\d+\. )' | ForEach-Object { Format-Wrapped $_ '    ' '      ' } }
        default { return Format-Wrapped $Block '    ' }
    }
}

function ConvertTo-Topic([IO.FileInfo] $Page, [string] $Name) {
    [string] $markdown = (Get-Content -LiteralPath $Page -Raw) -replace '\r' -replace '(?m)^!\[.*$'
    [string] $title, [string[]] $blocks = [regex]::Matches((Expand-Link $markdown $Page.DirectoryName), '(?ms)^```.*?^```|\S.*?(?=\n\n|\s*\z)').Value

    # Get-Help takes the fifth line for the synopsis.
    'TOPIC', "    $Name", '', 'SHORT DESCRIPTION', "    $($title -replace '^# ')", '', 'LONG DESCRIPTION'
    $blocks | ForEach-Object { Format-TopicBlock $_; '' }
}

function Write-Manual([string] $HelpFolder) {
    [string] $docs = Join-Path $Root 'docs'
    foreach ($page in @(Get-ChildItem -LiteralPath $docs -Filter '*.md') + (Get-Item -LiteralPath (Join-Path $docs 'cmdlets/README.md'))) {
        [string] $name = Get-HelpName $page.Name $page.DirectoryName
        ConvertTo-Topic $page $name | Set-Content -LiteralPath (Join-Path $HelpFolder "$name.help.txt")
    }
}
