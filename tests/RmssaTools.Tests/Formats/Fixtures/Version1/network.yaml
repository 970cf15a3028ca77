format: rmssa-network
version: 1
name: v1
cores: 2
granularity: 1
slots: 40
slotGHz: 12.5
carrierGHz: 37.5
guardGHz: 6.25
bandStartTHz: 191.3
modulations:
  - { name: DP-BPSK, gbpsPerCarrier: 50, reachKm: 6300 }
  - { name: DP-QPSK, gbpsPerCarrier: 100, reachKm: 3500 }
  - { name: DP-8QAM, gbpsPerCarrier: 150, reachKm: 1200 }
  - { name: DP-16QAM, gbpsPerCarrier: 200, reachKm: 600 }
nodes:
  - { name: A, longitude: -3.5, latitude: 40 }
  - B
  - "=C"
  - "Köln; Süd"
  - Island
directed: false
links:
  - { source: A, target: B, lengthKm: 100.125 }
  - { source: B, target: "=C", lengthKm: 700 }
  - { source: "=C", target: A, lengthKm: 300 }
  - { source: B, target: "Köln; Süd", lengthKm: 50 }
