format: rmssa-plan
version: 1
name: q1
algorithm: Auto
status: Partial
maxSlotIndex: 15
lowerBound: 15
carriedGbpsBound: 1612.5
seconds: 0.3650686
network:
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
traffic:
  name: q1
  requests:
    - { id: "1", source: A, destination: "Köln; Süd", gbps: 400 }
    - { id: "2", source: B, destination: "Köln; Süd", gbps: 400 }
    - { id: "3", source: "=C", destination: "Köln; Süd", gbps: 312.5, bidirectional: true }
    - { id: "4", source: B, destination: "Köln; Süd", gbps: 400 }
    - { id: "5", source: A, destination: B, gbps: 100, protection: Link }
    - { id: "6", source: A, destination: Island, gbps: 100 }
existing:
  - { links: [], firstSlot: 0, lastSlot: 1 }
  - { links: [0], group: 1, firstSlot: 2, lastSlot: 5 }
lightpaths:
  - { requestId: "1", source: A, destination: "Köln; Süd", gbps: 400, role: Working, direction: Forward, path: [A, B, "Köln; Süd"], links: [0, 6], lengthKm: 150.125, modulation: DP-16QAM, carriers: 2, group: 1, firstSlot: 9, lastSlot: 15 }
  - { requestId: "2", source: B, destination: "Köln; Süd", gbps: 400, role: Working, direction: Forward, path: [B, "Köln; Süd"], links: [6], lengthKm: 50, modulation: DP-16QAM, carriers: 2, group: 0, firstSlot: 9, lastSlot: 15 }
  - { requestId: "3", source: "=C", destination: "Köln; Süd", gbps: 312.5, role: Working, direction: Forward, path: ["=C", A, B, "Köln; Süd"], links: [4, 0, 6], lengthKm: 450.125, modulation: DP-16QAM, carriers: 2, group: 0, firstSlot: 2, lastSlot: 8 }
  - { requestId: "3", source: "Köln; Süd", destination: "=C", gbps: 312.5, role: Working, direction: Reverse, path: ["Köln; Süd", B, A, "=C"], links: [7, 1, 5], lengthKm: 450.125, modulation: DP-16QAM, carriers: 2, group: 0, firstSlot: 2, lastSlot: 8 }
  - { requestId: "4", source: B, destination: "Köln; Süd", gbps: 400, role: Working, direction: Forward, path: [B, "Köln; Süd"], links: [6], lengthKm: 50, modulation: DP-16QAM, carriers: 2, group: 1, firstSlot: 2, lastSlot: 8 }
  - { requestId: "5", source: A, destination: B, gbps: 100, role: Working, direction: Forward, path: [A, B], links: [0], lengthKm: 100.125, modulation: DP-16QAM, carriers: 1, group: 0, firstSlot: 9, lastSlot: 12 }
  - { requestId: "5", source: A, destination: B, gbps: 100, role: Backup, direction: Forward, path: [A, "=C", B], links: [5, 3], lengthKm: 1000, modulation: DP-8QAM, carriers: 1, group: 1, firstSlot: 2, lastSlot: 5 }
blocked:
  - { requestId: "6", reason: NoPath }
stages:
  - { name: "First fit", outcome: Solved, lowerBound: 15, maxSlotIndex: 18, seconds: 0.0201853 }
  - { name: "Load spreading", outcome: Solved, lowerBound: 15, maxSlotIndex: 18, seconds: 0.0109819 }
  - { name: "Link prices", outcome: Solved, lowerBound: 15, maxSlotIndex: 15, seconds: 0.1851351 }
  - { name: "Ejection search", outcome: Solved, lowerBound: 15, maxSlotIndex: 15, seconds: 0.056979 }
proof:
  kind: Prices
  prices:
    - { link: 6, width: 4, price: 4 }
    - { link: 6, width: 7, price: 7 }
    - { link: 6, width: 10, price: 10 }
    - { link: 6, width: 13, price: 13 }
