# Pumps whose lifetime is fitted to their failure records. The records and the costs are made up.
policy: age-replacement
units: { time: year, cost: kEUR }

parameters:
  lifetime:
    records: pump-failures.csv
    distribution: weibull
    asOf: 2025-12-31
    observedFrom: 2015-01-01
  costs: { preventive: 10, failure: 45 }

# The current plan, to compare with: run to failure.
plan:
  replaceAt: null
