version: 1
'y': stress
seed: 1
monitor: glr
baseline: 28
horizon: 100
lag: 7
alpha: 0.1
