BeforeAll {
    $manifest = Get-ProjectPath 'artifacts/RmssaTools/RmssaTools.psd1'

    # Every list of this plan has an item, so that none can be lost unnoticed.
    $plan = New-SdmNetwork CORONET -Granularity 2 | New-TrafficSet -Request @(
        @{ Source = 'Abilene'; Destination = 'Dallas'; Gbps = 400.5; Bidirectional = $true; Protection = 'Link' }
        @{ Source = 'Albany'; Destination = 'Boston'; Gbps = 100000 }
    ) | Invoke-RmssaSolve -Existing @{ Links = 0, 1; Group = 1; FirstSlot = 0; LastSlot = 3 } -AllowBlocking -TimeLimitSeconds 2
}

Describe 'Objects' {
    It 'have no type name in any CSV cell' {
        $network = $plan.TrafficSet.Network
        $objects = $network, $network.Links[0], $network.Modulations[0], $network.Coordinates[0], $plan.TrafficSet, $plan.TrafficSet.Requests[0], $plan,
            $plan.Lightpaths[0], $plan.Blocked[0], $plan.Existing[0], $plan.Stages[0], $plan.Proof, ($plan | Test-RmssaPlan), ($plan | Get-RmssaLinkLoad)[0]
        $objects.ForEach({ ($_ | ConvertTo-Csv)[1] }) -match 'RmssaTools|System\.' | Should -BeNullOrEmpty
        ($plan.Lightpaths[0] | ConvertTo-Csv | ConvertFrom-Csv).Path | Should -Be ($plan.Lightpaths[0].Path -join ';')
    }

    It 'have views that name real properties' {
        $views = (Select-Xml -LiteralPath (Get-ProjectPath 'artifacts/RmssaTools/RmssaTools.Format.ps1xml') -XPath '//View').Node
        $types = @([RmssaTools.Plan].Assembly.GetExportedTypes()) + (Get-Command -Module RmssaTools).OutputType.Type
        foreach ($view in $views) {
            $properties = $types.Where({ $_.FullName -eq $view.ViewSelectedBy.TypeName }, 'First').GetProperties().Name
            $view.SelectNodes('.//PropertyName').InnerText.Where({ $_ -notin $properties }) | Should -BeNullOrEmpty -Because $view.Name
        }
    }

    It 'go into a job, and come back whole and live' {
        $traffic = $plan.TrafficSet
        $job = Start-Job { Import-Module $using:manifest; $using:traffic | Invoke-RmssaSolve -Existing $using:plan -AllowBlocking -TimeLimitSeconds 2 }
        $returned = $job | Receive-Job -Wait -AutoRemoveJob -ErrorAction Stop
        $returned | Should -BeOfType RmssaTools.Plan
        $returned.TrafficSet.Equals($traffic) | Should -BeTrue
        $returned.Existing | Should -HaveCount 5
        ($returned | Test-RmssaPlan).Valid | Should -BeTrue
    }

    It 'are not file names, and the error says to use <Reader>' -ForEach @(
        @{ Reader = 'Import-SdmNetwork'; Command = { Import-TrafficSet services.csv -Network links.csv } }
        @{ Reader = 'Import-TrafficSet'; Command = { Invoke-RmssaSolve services.csv } }
        @{ Reader = 'Import-RmssaPlan'; Command = { Get-RmssaEquipment q1.json } }
    ) {
        $Command | Should -Throw "*is text, not a *. Give it to $Reader*"
    }

    It 'come back equal from Export-Clixml' {
        $proven = New-SdmNetwork N6S9 | New-TrafficSet -Count 50 | Invoke-RmssaSolve
        foreach ($object in $plan, $proven, $plan.TrafficSet, $plan.TrafficSet.Network) {
            $object | Export-Clixml TestDrive:/object.xml
            (Import-Clixml TestDrive:/object.xml).Equals($object) | Should -BeTrue
        }
    }

    It 'are accepted as snapshots that arrived before the module was imported' {
        $plan | Export-Clixml "$TestDrive/plan.xml"
        Invoke-InNewSession -Arguments "$TestDrive/plan.xml" {
            $plan = Import-Clixml $args[1]
            Import-Module $args[0]
            $plan.PSTypeNames[0]
            ($plan | Test-RmssaPlan).Valid
            ($plan.Lightpaths | Test-RmssaPlan -TrafficSet $plan.TrafficSet -Existing $plan.Existing -AllowBlocking).Valid
            ($plan.TrafficSet.Network | New-TrafficSet -Count 1 -Source Abilene -Destination Dallas | Invoke-RmssaSolve -Existing $plan).Status
        } | Should -Be 'Deserialized.RmssaTools.Plan', 'True', 'True', 'Optimal'
    }
}

Describe 'The module' {
    It 'completes <Line>' -ForEach @(
        @{ Line = 'New-SdmNetwork '; Expected = 'CORONET', 'EURO16', 'N6S9', 'NSFNET' }
        @{ Line = 'New-SdmNetwork N6S9 -Fiber MCF1'; Expected = 'MCF12' }
        @{ Line = 'Invoke-RmssaSolve -Algorithm A'; Expected = 'ASLC-MD', 'Auto' }
        @{ Line = 'New-TrafficSet -Network $network -Count 5 -Source Alb'; Expected = "'Albany'", "'Albuquerque'" }
        @{ Line = 'New-TrafficSet | Invoke-RmssaSolve | Where-Object Gap'; Expected = 'GapPercent' }
    ) {
        $network = $plan.TrafficSet.Network
        [Management.Automation.CommandCompletion]::CompleteInput($Line, $Line.Length, $null).CompletionMatches.CompletionText |
            Sort-Object | Should -Be $Expected
    }

    It 'solves in parallel runspaces as it does in one' {
        $sets = New-SdmNetwork N6S9 | New-TrafficSet -Count 15 -Seed (1..6)
        $parallel = $sets | ForEach-Object -ThrottleLimit 3 -Parallel { Import-Module $using:manifest; $_ | Invoke-RmssaSolve -Threads 1 } | Sort-Object Name
        $parallel.Lightpaths | Should -Be ($sets | Invoke-RmssaSolve -Threads 1).Lightpaths
    }

    It 'can be imported again, and prints nothing from native code' {
        Invoke-InNewSession {
            Import-Module $args[0]
            Import-Module $args[0] -Force
            Remove-Module RmssaTools
            Import-Module $args[0] -Force
            $set = New-SdmNetwork N6S9 | New-TrafficSet -Count 3
            ($set | Invoke-RmssaSolve).Status
            ($set | Invoke-RmssaSolve -Algorithm SSLC-MD -AsPublished).Status
        } | Should -Be 'Optimal', 'Optimal'
    }

    It 'names a native library that is missing, and leaves the shell running' {
        Copy-Item (Split-Path $manifest) "$TestDrive/broken" -Recurse -Exclude '*ortools-native*'
        Invoke-InNewSession -Arguments "$TestDrive/broken/RmssaTools.psd1" {
            Import-Module $args[1]
            New-SdmNetwork N6S9 | New-TrafficSet -Count 3 | Invoke-RmssaSolve -Algorithm SSLC-MD -AsPublished -ErrorAction SilentlyContinue -ErrorVariable fault
            [GC]::Collect()
            [GC]::WaitForPendingFinalizers()
            $fault.FullyQualifiedErrorId.Split(',')[0]
            "$fault" -like '*native library google-ortools-native*'
        } | Should -Be 'NativeLibrary', 'True'
    }

    It 'works with another YamlDotNet loaded <_> its own' -ForEach 'before', 'after' {
        $other = Get-ProjectPath 'artifacts/tools/yamldotnet/*/lib/net6.0/YamlDotNet.dll' | Convert-Path
        Invoke-InNewSession -Arguments $other, $_, "$TestDrive/network.yaml" {
            $manifest, $other, $order, $file = $args
            if ($order -eq 'before') { Add-Type -Path $other }
            Import-Module $manifest
            New-SdmNetwork N6S9 | Export-SdmNetwork -Path $file
            (Import-SdmNetwork $file | New-TrafficSet -Count 5 | Invoke-RmssaSolve).Status
            Add-Type -Path $other
            [YamlDotNet.Core.Parser].Assembly.Location -eq $other
        } | Should -Be 'Optimal', 'True'
    }
}
