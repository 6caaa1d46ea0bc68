# The method as published by Kim, Basu and Banerjee.
version: 1
name: paper
windows: [20, 40]
alpha: 0.05
bootstrap: 1000
rows: paired
preprocess: [likert]
detector: mosum
anchor: y.mean+y.variance
cross:
  - y.mean+x.mean
  - y.mean+x.variance
  - y.variance+x.mean
  - y.variance+x.variance
describe: [mean, variance]
calibrator: random-walk
merge-windows: false
eta: 0.2
refine: false
shape: false
rules: [threshold, ci]
summaries: [level-and-change, in-spells, plain-correlation, correlation-parts, missing-answers]
