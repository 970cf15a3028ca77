format: rmssa-traffic
version: 1
name: q1
requests:
  - { id: "1", source: A, destination: "Köln; Süd", gbps: 400 }
  - { id: "2", source: B, destination: "Köln; Süd", gbps: 400 }
  - { id: "3", source: "=C", destination: "Köln; Süd", gbps: 312.5, bidirectional: true }
  - { id: "4", source: B, destination: "Köln; Süd", gbps: 400 }
  - { id: "5", source: A, destination: B, gbps: 100, protection: Link }
  - { id: "6", source: A, destination: Island, gbps: 100 }
