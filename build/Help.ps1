# Turns docs/cmdlets/<Name>.md into the MAML that Get-Help reads. docs/cmdlets/README.md describes the page layout.
# Syntax, types and positions come from the cmdlets themselves, so the pages hold prose only.

using namespace System.Management.Automation

. "$PSScriptRoot/Manual.ps1"

function ConvertTo-Escaped([string] $Text) { [Security.SecurityElement]::Escape($Text) }

function ConvertTo-Paragraph([string] $Markdown) {
    foreach ($block in $Markdown -replace '(?m)^```.*$' -split '\n\s*\n' -match '\S') {
        [string] $text = $block.Trim() -replace '`|\*\*'
        $text = switch -Regex ($text) {
            '^\|' { ($text -split '\n' | Select-Object -Skip 2) -replace '^\| *(.*?) *\| *(.*?) *\|$', '- $1: $2' -join "`n" }
            '^- ' { $text -replace '\n +', ' ' }
            '^(?!\||- )' { $text -replace '\n', ' ' }
        }
        "<maml:para>$(ConvertTo-Escaped $text)</maml:para>"
    }
}

function Read-HelpPage([string] $Path) {
    [string] $markdown = (Get-Content -LiteralPath $Path -Raw) -replace '\r'
    [string] $opening, [string[]] $sections = (Expand-Link $markdown (Split-Path $Path)) -split '(?m)^## '
    $null, [string] $synopsis, [string] $description = $opening -split '\n\s*\n', 3
    [hashtable] $page = @{ Synopsis = $synopsis; Description = $description; Parameters = @{}; Examples = @(); Output = ''; Notes = '' }
    $page.Links = Get-LinkedHelp $markdown (Split-Path $Path)
    foreach ($section in $sections) {
        [string] $heading, [string] $body = $section -split '\n', 2
        switch ($heading.Trim()) {
            'Parameters' {
                foreach ($row in [regex]::Matches($body, '(?m)^\| *(`-.*?) *\| *(.*?) *\|$')) {
                    [regex]::Matches($row.Groups[1].Value, '`-(\w+)').ForEach({ $page.Parameters[$_.Groups[1].Value] = $row.Groups[2].Value })
                }
                $page.Description += "`n`n" + ($body -replace '(?m)^\|.*$')
            }
            'Examples' { $page.Examples = $body -split '(?m)^### ' | Select-Object -Skip 1 }
            'Output' { $page.Output = $body }
            default { $page.Notes += "`n`n${heading}:`n`n$body" }
        }
    }
    $page
}

function ConvertTo-MamlParameter([CommandParameterInfo] $Parameter, [string] $Text) {
    [type] $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    [string[]] $values = @(if ($type.IsEnum) { [enum]::GetNames($type) }) + $Parameter.Attributes.Where({ $_ -is [ValidateSet] }).ForEach({ $_.ValidValues })
    [string[]] $binding = @(if ($Parameter.ValueFromPipeline) { 'ByValue' }; if ($Parameter.ValueFromPipelineByPropertyName) { 'ByPropertyName' })
    [string] $pipeline = $binding ? "True ($($binding -join ', '))" : 'False'
    [string] $position = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
    [bool] $wildcards = $Parameter.Attributes.Where({ $_ -is [SupportsWildcardsAttribute] }).Count
    "<command:parameter required='$($Parameter.IsMandatory)' globbing='$wildcards'".ToLowerInvariant()
    " pipelineInput='$pipeline' position='$position' aliases='$($Parameter.Aliases -join ', ')'>"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(ConvertTo-Paragraph $Text)</maml:description>"
    if ($values) {
        "<command:parameterValueGroup>$($values.ForEach({ "<command:parameterValue>$_</command:parameterValue>" }))</command:parameterValueGroup>"
    }
    if ($type -ne [switch]) {
        "<command:parameterValue required='true'>$($type.Name)</command:parameterValue>"
    }
    "<dev:type><maml:name>$($type.Name)</maml:name></dev:type></command:parameter>"
}

function ConvertTo-MamlExample([string] $Markdown, [int] $Number) {
    if ($Markdown -notmatch '(?s)^(?<title>[^\n]*)\n(?<before>.*?)```powershell\n(?<code>.*?)\n```(?<after>.*)$') {
        throw "The example '$(($Markdown -split '\n')[0])' has no powershell block."
    }
    [hashtable] $example = $Matches
    [string] $remarks = $example.before + "`n`n" + ($example.after -replace '(?s)```text.*?```')
    "<command:example><maml:title>--- Example ${Number}: $(ConvertTo-Escaped $example.title) ---</maml:title>"
    "<dev:code>$(ConvertTo-Escaped $example.code)</dev:code><dev:remarks>$(ConvertTo-Paragraph $remarks)</dev:remarks></command:example>"
}

function ConvertTo-MamlCommand([CmdletInfo] $Cmdlet, [hashtable] $Page) {
    $Page.Parameters['WhatIf'] ??= 'Says what would be done, and does nothing.'
    $Page.Parameters['Confirm'] ??= 'Asks before writing.'
    [scriptblock] $isOwn = { $_.Name -notin [Cmdlet]::CommonParameters }
    [scriptblock] $describe = { ConvertTo-MamlParameter $_ $Page.Parameters[$_.Name] }

    "<command:command><command:details><command:name>$($Cmdlet.Name)</command:name><command:verb>$($Cmdlet.Verb)</command:verb>"
    "<command:noun>$($Cmdlet.Noun)</command:noun><maml:description>$(ConvertTo-Paragraph $Page.Synopsis)</maml:description></command:details>"
    "<maml:description>$(ConvertTo-Paragraph $Page.Description)</maml:description><command:syntax>"
    foreach ($set in $Cmdlet.ParameterSets) {
        "<command:syntaxItem><maml:name>$($Cmdlet.Name)</maml:name>"
        $set.Parameters | Where-Object $isOwn | Sort-Object { $_.Position -lt 0 }, Position -Stable | ForEach-Object $describe
        '</command:syntaxItem>'
    }
    '</command:syntax><command:parameters>'
    $Cmdlet.ParameterSets.Parameters | Where-Object $isOwn | Sort-Object Name -Unique | ForEach-Object $describe
    '</command:parameters><command:inputTypes>'
    $Cmdlet.ParameterSets.Parameters | Where-Object ValueFromPipeline | ForEach-Object { $_.ParameterType.FullName -replace '\[]' } | Select-Object -Unique |
        ForEach-Object { "<command:inputType><dev:type><maml:name>$_</maml:name></dev:type></command:inputType>" }
    '</command:inputTypes><command:returnValues><command:returnValue>'
    "<dev:type><maml:name>$($Cmdlet.OutputType.Count ? $Cmdlet.OutputType.Name -join ', ' : 'None')</maml:name></dev:type>"
    "<maml:description>$(ConvertTo-Paragraph $Page.Output)</maml:description></command:returnValue></command:returnValues>"
    if ($Page.Notes) {
        "<maml:alertSet><maml:alert>$(ConvertTo-Paragraph $Page.Notes)</maml:alert></maml:alertSet>"
    }
    '<command:examples>'
    [int] $number = 0
    $Page.Examples | ForEach-Object { ConvertTo-MamlExample $_ (++$number) }
    '</command:examples><command:relatedLinks>'
    $Page.Links | ForEach-Object { "<maml:navigationLink><maml:linkText>$_</maml:linkText><maml:uri /></maml:navigationLink>" }
    '</command:relatedLinks></command:command>'
}

function ConvertTo-Maml([CmdletInfo[]] $Cmdlets, [string] $PageFolder) {
    [string[]] $commands = foreach ($cmdlet in $Cmdlets) {
        [string] $page = Join-Path $PageFolder "$($cmdlet.Name).md"
        if (Test-Path -LiteralPath $page) {
            ConvertTo-MamlCommand $cmdlet (Read-HelpPage $page)
        }
        else {
            Write-Warning "$($cmdlet.Name) has no help, because $page is missing."
        }
    }
    [string] $schemas = 'http://schemas.microsoft.com/maml'
    [string] $namespaces = "xmlns:maml='$schemas/2004/10' xmlns:command='$schemas/dev/command/2004/10' xmlns:dev='$schemas/dev/2004/10'"
    [xml] "<helpItems schema='maml' xmlns='http://msh' $namespaces>$($commands -join '')</helpItems>"
}
