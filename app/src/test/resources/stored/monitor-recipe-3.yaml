version: 1
'y': stress
x:
  - sleep_hours
event: life_event
seed: 1
monitor: glr
baseline: 28
horizon: 100
lag: 7
feature:
  - mean
direction:
  - stress=up
alpha: 0.1
