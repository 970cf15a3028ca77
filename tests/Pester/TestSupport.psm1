# Helpers for every test file. build/Test-Module.ps1 imports this and the built module before the tests run.

. "$PSScriptRoot/../../build/Common.ps1"
$ErrorActionPreference = 'Continue'

function Get-ProjectPath([string] $Path) { Join-Path $Root $Path }

# Null where the reference material is absent: It '...' -Skip:(-not (Get-SharedPath 'inputs')) { ... }
function Get-SharedPath([string] $Path) { Convert-Path -LiteralPath (Join-Path $Root '../shared' $Path) -ErrorAction Ignore }

# The powershell blocks of a page, in order.
function Get-PageCode([string] $Path) {
    [regex]::Matches((Get-Content (Get-ProjectPath $Path) -Raw), '(?s)```powershell\r?\n(.*?)```').ForEach({ [scriptblock]::Create($_.Groups[1].Value) })
}

# Runs a script in a new process, and returns all that it prints. The script gets the built manifest's path as its first argument.
function Invoke-InNewSession([scriptblock] $Script, [string[]] $Arguments = @()) {
    [string] $file = Join-Path ([IO.Path]::GetTempPath()) "$(New-Guid).ps1"
    Set-Content -LiteralPath $file -Value $Script
    try {
        Invoke-FreshPowerShell $file (@($Manifest) + $Arguments) 2>&1 | ForEach-Object ToString
    }
    finally {
        Remove-Item -LiteralPath $file
    }
}

# Checks that a script writes or throws exactly one error, with this id and a message like this pattern.
function Assert-RmssaError([scriptblock] $Script, [string] $ErrorId, [string] $Message = '*') {
    [object[]] $errors = @(try { & $Script 2>&1 } catch { $_ }).Where({ $_ -is [Management.Automation.ErrorRecord] })
    $errors | Should -HaveCount 1
    $errors[0].FullyQualifiedErrorId | Should -BeLike "$ErrorId,*"
    $errors[0].Exception.Message | Should -BeLike $Message
}

function Invoke-InCulture([cultureinfo] $Culture, [scriptblock] $Script) {
    [cultureinfo] $before = [cultureinfo]::CurrentCulture
    try {
        [cultureinfo]::CurrentCulture = $Culture
        & $Script
    }
    finally {
        [cultureinfo]::CurrentCulture = $before
    }
}

Export-ModuleMember -Function Get-ProjectPath, Get-SharedPath, Get-PageCode, Invoke-InNewSession, Assert-RmssaError, Invoke-InCulture
