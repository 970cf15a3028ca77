Describe 'Invoke-RmssaSolve -CheckpointPath' {
    BeforeAll { $set = New-SdmNetwork N6S9 | New-TrafficSet -Count 100 }

    BeforeEach { Push-Location (New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory) }

    AfterEach { Pop-Location }

    It 'ends with the plan that is emitted, in <_>' -ForEach 'best.json', 'best.yaml' {
        $plan = $set | Invoke-RmssaSolve -CheckpointPath $_
        (Import-RmssaPlan $_).Lightpaths | Should -Be $plan.Lightpaths
        (Get-ChildItem -Force).Name | Should -Be $_
    }

    It 'holds a valid plan while the solve runs, and after it is stopped' {
        $hard = New-SdmNetwork CORONET -Slots 200 | New-TrafficSet -Count 400 -Bidirectional -Protection Link
        $file = Join-Path $PWD.ProviderPath 'best.json'
        $shell = [powershell]::Create().AddCommand('Import-Module').AddArgument((Get-ProjectPath 'artifacts/RmssaTools')).AddStatement()
        $options = @{ TrafficSet = $hard; AllowBlocking = $true; RegenerateAt = '*'; Threads = 1; TimeLimitSeconds = 300; CheckpointPath = $file }
        $running = $shell.AddCommand('Invoke-RmssaSolve').AddParameters($options).BeginInvoke()
        try {
            while (-not (Test-Path $file) -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 50 }
            $early = Import-RmssaPlan $file
            $running.IsCompleted | Should -BeFalse
        }
        finally {
            $shell.Stop()
        }
        $late = Import-RmssaPlan $file
        ($early, $late | Test-RmssaPlan).Valid | Should -Be $true, $true
        $early.CarriedGbps | Should -BeGreaterThan 0
        $late.CarriedGbps | Should -BeGreaterOrEqual $early.CarriedGbps
        $shell.Streams.Warning | Should -BeNullOrEmpty
    }

    It 'replaces a worse plan, and keeps a better one' {
        $greedy = $set | Invoke-RmssaSolve -Algorithm KPath -K 1 -CheckpointPath best.json
        $best = $set | Invoke-RmssaSolve -CheckpointPath best.json
        $best.MaxSlotIndex | Should -BeLessThan $greedy.MaxSlotIndex
        $again = $set | Invoke-RmssaSolve -Algorithm KPath -K 1 -CheckpointPath best.json -WarningVariable warned -WarningAction SilentlyContinue
        $again.MaxSlotIndex | Should -Be $greedy.MaxSlotIndex
        $warned | Should -BeLike '*holds a better plan*'
        (Import-RmssaPlan best.json).MaxSlotIndex | Should -Be $best.MaxSlotIndex
    }

    It 'knows its own plan on a network that is designed from equipment' {
        $network = Import-SdmNetwork (Get-ProjectPath 'examples/links.csv') -Equipment (Get-ProjectPath 'examples/equipment.json') -WarningAction Ignore
        $designed = $network | New-TrafficSet -Count 3
        $options = @{ Existing = @{ FirstSlot = 0; LastSlot = 3 }; RegenerateAt = '*'; CheckpointPath = 'best.json'; ErrorAction = 'Stop' }
        $designed, $designed | Invoke-RmssaSolve @options | Should -HaveCount 2
    }

    It 'refuses a file that holds anything else, before it solves' {
        Set-Content notes.json '{ "mine": 1 }'
        $set | Invoke-RmssaSolve | Export-RmssaPlan live.json
        $before = (Get-FileHash *.json).Hash
        Assert-RmssaError { $set | Invoke-RmssaSolve -CheckpointPath notes.json } FileExists '*not a plan*'
        Assert-RmssaError { $set | Invoke-RmssaSolve -Existing live.json -CheckpointPath live.json } FileExists '*other traffic*'
        Assert-RmssaError { $set | Invoke-RmssaSolve -CheckpointPath best.csv } InvalidOption '*.json or .yaml*'
        Assert-RmssaError { $set | Invoke-RmssaSolve -CheckpointPath missing/best.json } PathNotFound
        (Get-FileHash *).Hash | Should -Be $before
    }

    It 'gives each set the file that a script block names' {
        $sets = New-SdmNetwork N6S9 | New-TrafficSet -Count 5 -Seed 1, 2
        Assert-RmssaError { $sets | Invoke-RmssaSolve -CheckpointPath one.json } FileExists '*its own file*'
        $null = $sets | Invoke-RmssaSolve -CheckpointPath { "$($_.Name).json" }
        (Import-RmssaPlan N6S9*.json).Name | Should -Be $sets.Name
    }

    It 'writes nothing for a solve that has no plan' {
        $null = New-SdmNetwork N6S9 -Slots 4 | New-TrafficSet -Count 50 | Invoke-RmssaSolve -CheckpointPath best.json -ErrorAction Ignore
        'best.json' | Should -Not -Exist
    }
}
