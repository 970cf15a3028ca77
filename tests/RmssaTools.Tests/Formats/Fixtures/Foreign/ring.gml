# Three sites on the equator, one degree apart, and one further north.
graph [
  label "Ring"
  node [ id 0 label "K&#246;ln" Longitude 10 Latitude 0 ]
  node [ id 1 label "Hub" Longitude 11 Latitude 0 graphics [ x 5 y 7 ] ]
  node [ id 2 label "Hub" Longitude 12 Latitude 0 ]
  node [ id 3 Longitude 10 Latitude 2 ]
  edge [ source 0 target 1 ]
  edge [ source 0 target 1 LinkLabel "spare [dark]" ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 2 ]
  edge [ source 3 target 0 length 250.5 ]
]
