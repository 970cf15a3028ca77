# Table 7 of Wang et al.: the highest slot index on N6S9 with 4 cores.
# Auto stands for the paper's three exact algorithms, which share its optima. The comparison also takes DMD, ASLC-MD and SSLC-MD.
version: 1
network: { topology: N6S9, fiber: MCF4, granularity: [1, 2, 4] }
traffic: { count: [50, 100, 150, 200], seeds: 30 }
solve: { algorithm: [Auto, FF-G], timeLimitSeconds: 5 }
