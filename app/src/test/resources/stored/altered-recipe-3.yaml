version: 1
'y': stress
x:
  - steps
  - sleep_hours
seed: 1
analyses:
  - name: calibrated
    preset: calibrated
    windows:
      - 20
      - 40
    shortest-window: 10
    alpha: 0.05
    bootstrap: 1000
    rows: own
    preprocess:
      - normal-scores
      - prewhiten
    detector: mosum
    anchor: y.mean+y.autocorrelation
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
      - consensus:of=2
      - concordant:lag=10
