version: 1
'y': stress
x:
  - steps
  - sleep_hours
seed: 1
monitor: glr
baseline: 28
horizon: 100
lag: 7
alpha: 0.1
