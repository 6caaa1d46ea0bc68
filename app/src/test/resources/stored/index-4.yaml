# An index of passive measures, for 'hotspots monitor FILE --config index.yaml'.
# In 60 people who were each left out of its weights, its weekly means had a correlation of 0.47 (0.40 to 0.54) with the self-report's.
version: 1
index:
  - steps=-0.2104
  - sleep, hours=-0.1873
  - calls=0.0112
index-of: stress
