# The mean and variance stay put; only the day-to-day dependence changes, after day 300.
version: 1
name: autocorrelation
tolerance: 25
y:
  regimes:
    - {until: 300, ar: -0.6}
    - {until: 600, ar: 0.6}
