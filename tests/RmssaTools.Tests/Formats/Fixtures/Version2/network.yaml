format: rmssa-network
version: 2
name: Plant
cores: 4
granularity: 1
slots: 320
slotGHz: 12.5
carrierGHz: 37.5
guardGHz: 6.25
bandStartTHz: 191.3
terminalGsnrDb: 33
marginDb: 1.5
modulations:
  - { name: Fast, gbpsPerCarrier: 400, carrierGHz: 75, requiredGsnrDb: 23.125, cost: 1.7 }
  - { name: Far, gbpsPerCarrier: 100, reachKm: 2000 }
nodes: [P, Q, R]
directed: true
links:
  - { source: P, target: Q, lengthKm: 40, reverseId: 1, name: "=L1", cores: 2, gsnrDb: 27.125, riskGroups: ["Duct, north", "7"] }
  - { source: Q, target: P, lengthKm: 40, reverseId: 0, name: "=L1", slots: 96, gsnrDb: 27, riskGroups: ["Duct, north", "7"] }
  - { source: Q, target: R, lengthKm: 60, gsnrDb: 25 }
