Describe 'The rows about a live network' {
    BeforeAll {
        $network = New-SdmNetwork CORONET -Slots 80
        $first = 'Salt_Lake_City', 'San_Francisco', 'Los_Angeles', 'Albuquerque' |
            ForEach-Object { @{ Id = "a service with a long name to $_"; Source = 'Las_Vegas'; Destination = $_; Gbps = 400; Protection = 'Link' } } |
            New-TrafficSet -Network $network | Invoke-RmssaSolve -Existing @{ FirstSlot = 0; LastSlot = 9 } -TimeLimitSeconds 1
        $live = $network | New-TrafficSet -Count 12 -Source Las_Vegas -Destination Phoenix | Invoke-RmssaSolve -Algorithm FF-G | Update-RmssaPlan -Remove (1..6)
        $tidy = $live | Optimize-RmssaPlan
        $outputs = @{
            Plan = $live, $tidy; Move = $tidy.Moves; Change = Compare-RmssaPlan $first $tidy; Equipment = $first | Get-RmssaEquipment
            Failure = $first | Get-RmssaFailureImpact -Restore -Failure Node; Headroom = $first | Measure-RmssaHeadroom -TimeLimitSeconds 1
            Upgrade = $first | Find-SdmUpgrade -TimeLimitSeconds 1 -WarningAction Ignore
        }
    }

    It 'of <_> fit 80 columns, and have no type name in a CSV cell' -ForEach 'Plan', 'Move', 'Change', 'Equipment', 'Failure', 'Headroom', 'Upgrade' {
        $outputs[$_] | Should -Not -BeNullOrEmpty
        ($outputs[$_] | Out-String -Stream -Width 200).Where({ $_.TrimEnd().Length -ge 80 }) | Should -BeNullOrEmpty
        @($outputs[$_] | ConvertTo-Csv) -match 'RmssaTools|System\.' | Should -BeNullOrEmpty
    }
}

Describe '<_> of a plan that was edited by hand' -ForEach 'Optimize-RmssaPlan', 'Get-RmssaFailureImpact', 'Update-RmssaPlan' {
    BeforeAll {
        $command = $_
        function Get-EditedPlan([scriptblock] $Edit) {
            New-SdmNetwork N6S9 | New-TrafficSet -Count 3 | Invoke-RmssaSolve | Export-RmssaPlan TestDrive:/edited.json
            $saved = Get-Content TestDrive:/edited.json -Raw | ConvertFrom-Json -AsHashtable
            & $Edit $saved
            $saved | ConvertTo-Json -Depth 9 | Set-Content TestDrive:/edited.json
            Import-RmssaPlan TestDrive:/edited.json
        }
    }

    It 'names a request that is neither placed nor blocked' {
        $plan = Get-EditedPlan { $args[0].lightpaths = @($args[0].lightpaths | Where-Object requestId -NE 2) }
        Assert-RmssaError { $plan | & $command } InvalidPlan "*Request '2' (* to *) is missing: it has no lightpath and is not blocked."
    }

    It 'names a request that is both' {
        $plan = Get-EditedPlan { $args[0].blocked = @(@{ requestId = '2'; reason = 'NoSpectrum' }) }
        Assert-RmssaError { $plan | & $command } InvalidPlan "*Request '2' is blocked, but it also has a lightpath."
    }
}

Describe '<Command>' -ForEach @(
    @{ Command = 'Optimize-RmssaPlan' }, @{ Command = 'Get-RmssaFailureImpact -Restore' }, @{ Command = 'Measure-RmssaHeadroom' }, @{ Command = 'Find-SdmUpgrade' }
) {
    BeforeAll {
        $plan = New-SdmNetwork CORONET -Slots 900 | New-TrafficSet -Count 1500 | Invoke-RmssaSolve -RegenerateAt * -Algorithm FF-G -AllowBlocking -TimeLimitSeconds 1
    }

    It 'shows progress, and stops at Ctrl+C' {
        $shell = [powershell]::Create().AddScript("Import-Module `$args[0]; `$args[1] | $Command -TimeLimitSeconds 600")
        $running = $shell.AddArgument((Get-ProjectPath 'artifacts/RmssaTools/RmssaTools.psd1')).AddArgument($plan).BeginInvoke()
        while (-not $running.IsCompleted -and -not $shell.Streams.Progress.Count) { Start-Sleep -Milliseconds 20 }
        $shell.Stop()
        $shell.InvocationStateInfo.State, $shell.Streams.Error.Count | Should -Be 'Stopped', 0
        $shell.Streams.Progress[0].Activity | Should -BeLike "* $($plan.Name)"
        $shell.Dispose()
    }
}
