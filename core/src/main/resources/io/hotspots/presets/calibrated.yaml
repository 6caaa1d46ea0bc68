# Holds false alarms near alpha on diary data. Use it for conclusions.
version: 1
name: calibrated
alpha: 0.05
rows: own

# The findings come from this test of the mean and the spread of Y and of each X. It takes its own ranks, allows for
# dependence by itself, and needs no window and no bootstrap.
test: [likelihood-ratio]
shape: true
anchor: likelihood/y
cross: [likelihood/x]
describe: [mean, variance]
rules: [concordant]

# Each series' level and its high and low spells. They describe the data, and have no part in the findings.
smoother: course

# The scan gives no finding here. Its curve is the "evidence" of days.csv, by which the cohort's test weighs faint
# changes. These settings find the changes themselves only for another detector or calibrator, or with "shape: false".
windows: [20, 40]
shortest-window: 10
preprocess: [normal-scores, prewhiten]
detector: mosum
calibrator: surrogate
merge-windows: true
eta: 0.5
refine: true
bootstrap: 1000

# Each person's numbers in people.csv, which the cohort averages and compares between groups.
summaries: [level-and-change, in-spells, plain-correlation, correlation-parts, missing-answers]
