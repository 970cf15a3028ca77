# Tables 8 and 9 of Wang et al.: the node-type model, solved by Auto, against K candidate paths on NSFNET.
# The common source, the common destination and the path rule are inferred; see docs/reproduction.md.
version: 1
network: { topology: NSFNET, fiber: MCF4, granularity: 1 }
traffic:
  - { name: Random nodes, count: 100, seeds: 30 }
  - { name: Same source, count: 100, seeds: 30, source: 8 }
  - { name: Same destination, count: 100, seeds: 30, destination: 5 }
  - { name: Not uniform, count: 100, seeds: 30, hotspot: [4, 9], hotspotCount: 20 }
solve: { algorithm: [Auto, KPath], k: [2, 3, 4, 5], pathRule: Hops, timeLimitSeconds: 3 }
