Describe 'Three quarters planned through files' {
    BeforeAll {
        Push-Location $TestDrive
        Set-Content ring.gml @'
graph [
  node [ id 0 label "Ash" Longitude 4.0 Latitude 50.0 ]
  node [ id 1 label "Birch" Longitude 5.0 Latitude 50.0 ]
  node [ id 2 label "Junction" ]
  node [ id 3 label "Cedar" Longitude 4.0 Latitude 51.0 ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 0 ]
]
'@
        Set-Content lit.csv 'Circuit ID;Path;Direction;Centre (THz);Width (GHz)', 'OLD-1;Cedar > Ash > Birch;Both;191,325;50'
        $network = Import-SdmNetwork ring.gml -Fiber SMF -WarningAction Ignore
        $last = 'lit.csv'
        foreach ($quarter in 1..3) {
            Set-Content "q$quarter.csv" 'Circuit ID,A end,Z end,Rate,Qty,Resilience,Direction', "Q$quarter-1,Ash,Birch,100G,2,1+1,Both"
            Import-TrafficSet "q$quarter.csv" -Network $network | Invoke-RmssaSolve -Existing $last -ErrorAction Stop | Export-RmssaPlan "plan$quarter.json"
            $last = "plan$quarter.json"
            Import-RmssaPlan $last | Export-RmssaPlan "lit$quarter.csv" -WarningAction Ignore
        }
        $plans = Import-RmssaPlan plan*.json
    }

    AfterAll { Pop-Location }

    It 'stacks each quarter on all that came before' {
        # Each service goes both ways round the ring, in 4 slots, above the 4 of the old circuit.
        $plans.ForEach({ $_.Lightpaths.Count }) | Should -Be 8, 8, 8
        $plans.MaxSlotIndex | Should -Be 11, 19, 27
    }

    It 'passes the check against all that is lit' {
        ($plans[2] | Test-RmssaPlan -Existing lit.csv, lit1.csv, lit2.csv).Valid | Should -BeTrue
    }

    It 'fails that check if a quarter forgets the earlier ones' {
        $forgetful = $plans[2].TrafficSet | Invoke-RmssaSolve -Existing lit2.csv
        ($forgetful | Test-RmssaPlan -Existing plan2.json).Valid | Should -BeFalse
    }
}
