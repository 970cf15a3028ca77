# Figures 8 and 9 of Wang et al.: the run times of the decompositions as printed, with 4 and 6 cores.
# The paper has 50 to 200 requests, 30 sets and 3,600 s for each stage. These sizes take minutes on two cores.
version: 1
network:
  - { topology: N6S9, fiber: MCF4, granularity: [1, 2, 4] }
  - { topology: N6S9, fiber: MCF6, granularity: [1, 2, 3, 6] }
traffic: { count: [10, 20], seeds: 10 }
solve: { algorithm: [DMD, ASLC-MD, SSLC-MD], asPublished: true, timeLimitSeconds: 15 }
