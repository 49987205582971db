# What the transformers of transformers.csv have in common. The figures are made up.
policy: age-replacement
units: { time: year, cost: kEUR }

parameters:
  lifetime: { type: weibull, scale: 60, shape: 3.5 }
  costs: { preventive: 400, failure: 1500 }
  discountRate: 0.04

# The current plan, to compare with.
plan:
  replaceAt: 55
