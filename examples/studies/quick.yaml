# A first study, of 40 runs: how much spectrum does first fit waste, with independent and with joint switching?
version: 1
network: { topology: N6S9, granularity: [1, 4] }
traffic: { count: [20, 40], seeds: 5 }
solve: { algorithm: [Auto, FF-G], timeLimitSeconds: 2 }
