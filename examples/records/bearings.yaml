# Bearings whose time to defect and delay time are fitted to a log of inspections. The log and the
# costs are made up.
policy: inspector-assignment
units: { time: year, cost: kEUR }

parameters:
  timeToDefect: { records: bearing-inspections.csv, distribution: weibull, delay: exponential }
  costs: { preventive: 1, failure: 10 }
  teams:
    - { name: crew, falsePositive: 0, falseNegative: 0, inspectionCost: 0.1 }
