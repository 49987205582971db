# An asset that wears out over some 40 years, and whose failure costs as much as eight planned
# replacements. The figures are made up.
policy: age-replacement
units: { time: year, cost: kEUR }

parameters:
  lifetime: { type: weibull, scale: 40, shape: 3 }
  costs: { preventive: 10, failure: 80 }
  discountRate: 0.04 # leave it out for the plain long-run cost rate

# The current plan, to compare with.
plan:
  replaceAt: 30
