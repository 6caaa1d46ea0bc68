version: 1
'y': stress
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
