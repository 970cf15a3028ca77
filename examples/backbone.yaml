# A made-up backbone: the cities are real, the fibres are not.
format: rmssa-network
version: 1
name: backbone
fiber: MCF4
slots: 320
nodes:
  - { name: Paris, longitude: 2.35, latitude: 48.86 }
  - { name: Bruxelles, longitude: 4.35, latitude: 50.85 }
  - { name: Köln, longitude: 6.96, latitude: 50.94 }
  - { name: Frankfurt am Main, longitude: 8.68, latitude: 50.11 }
  - { name: München, longitude: 11.58, latitude: 48.14 }
  - { name: Zürich, longitude: 8.54, latitude: 47.37 }
  - { name: Milano, longitude: 9.19, latitude: 45.46 }
  - { name: Lyon, longitude: 4.84, latitude: 45.76 }
  - { name: Madrid, longitude: -3.7, latitude: 40.42 }
# Each line is a fibre pair: line k, counted from 0, is links 2k and 2k + 1.
links:
  - { source: Paris, target: Bruxelles, lengthKm: 330 }
  - { source: Bruxelles, target: Köln, lengthKm: 225.5 }
  - { source: Köln, target: Frankfurt am Main, lengthKm: 190 }
  - { source: Frankfurt am Main, target: München, lengthKm: 395 }
  - { source: München, target: Zürich, lengthKm: 315 }
  - { source: Zürich, target: Milano, lengthKm: 287.5 }
  - { source: Milano, target: Lyon, lengthKm: 450 }
  - { source: Lyon, target: Paris, lengthKm: 470 }
  - { source: Paris, target: Frankfurt am Main, lengthKm: 590 }
  - { source: Paris, target: Frankfurt am Main, lengthKm: 640 }
  - { source: Frankfurt am Main, target: Zürich, lengthKm: 410 }
  - { source: Lyon, target: Madrid, lengthKm: 1240 }
  - { source: Paris, target: Madrid, lengthKm: 1310 }
