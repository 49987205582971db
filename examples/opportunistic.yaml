# Case 1 of Cavalcante, Lopes and Scarf (2018): a component of which 10 % are weak, in a plant that
# stops twice a year. Costs are multiples of a preventive replacement's.
policy: opportunistic
units: { time: year }

parameters:
  timeToDefect:
    type: mixture
    components:
      - { weight: 0.1, type: weibull, scale: 0.8, shape: 2.5 }
      - { weight: 0.9, type: weibull, scale: 3.6, shape: 5 }
  delayTime: { type: exponential, mean: 1 }
  opportunityRate: 2
  costs: { inspection: 0.03, preventive: 1, opportunity: 0.5, failure: 5 }
  variant: general # the paper's own is policy-1; `maintopt compare` solves them all

# The plan of the paper's Table 2, to compare with.
plan: { inspections: 2, interval: 0.61, opportunitiesFrom: 1.86, replaceAt: 3.28 }
