version: 1
'y': stress
x:
  - sleep_hours
id: participant
time: date
event: life_event
missing:
  - '-99'
aggregate:
  - sleep_hours=sum
seed: 1
analyses:
  - name: calibrated
    preset: calibrated
    windows:
      - 20
      - 40
    shortest-window: 10
    alpha: 0.05
    bootstrap: 20
    rows: own
    preprocess:
      - normal-scores
      - prewhiten
    detector: mosum
    anchor: likelihood/y
    cross:
      - likelihood/x
    describe:
      - mean
      - variance
    calibrator: surrogate
    merge-windows: true
    eta: 0.5
    refine: true
    shape: true
    rules:
      - concordant
  - name: paper
    preset: paper
    windows:
      - 20
      - 40
    alpha: 0.05
    bootstrap: 20
    rows: paired
    preprocess:
      - likert
    detector: mosum
    anchor: y.mean+y.variance
    cross:
      - y.mean+x.mean
      - y.mean+x.variance
      - y.variance+x.mean
      - y.variance+x.variance
    describe:
      - mean
      - variance
    calibrator: random-walk
    merge-windows: false
    eta: 0.2
    refine: false
    shape: false
    rules:
      - threshold
      - ci
