format: rmssa-traffic
version: 1
name: demands
requests:
  - { id: trading, source: Paris, destination: Frankfurt am Main, gbps: 400, bidirectional: true, protection: Link }
  - { id: banking, source: Zürich, destination: Paris, gbps: 200, bidirectional: true, protection: Node }
  - { id: cloud-1, source: Frankfurt am Main, destination: Milano, gbps: 1200, bidirectional: true }
  - { id: cloud-2, source: Frankfurt am Main, destination: Madrid, gbps: 800, bidirectional: true }
  - { id: video-1, source: Köln, destination: Lyon, gbps: 600 }
  - { id: video-2, source: Köln, destination: München, gbps: 1000 }
  - { id: video-3, source: Köln, destination: Madrid, gbps: 400 }
  - { id: research, source: München, destination: Paris, gbps: 1600 }
  - { id: backup-1, source: Milano, destination: Bruxelles, gbps: 350 }
  - { id: backup-2, source: Madrid, destination: Zürich, gbps: 212.5 }
  - { id: mobile, source: Lyon, destination: Bruxelles, gbps: 100, bidirectional: true, protection: Link }
  - { id: peering, source: Bruxelles, destination: Frankfurt am Main, gbps: 800, bidirectional: true }
