# The base case of Cavalcante, Lopes and Scarf (2021), with defaulting: a part that can be reached
# only at regular visits, of which a fifth are weak. The units and the current plan are ours.
policy: fixed-visits
units: { time: year, cost: kEUR }

parameters:
  timeToDefect:
    type: mixture
    components:
      - { weight: 0.2, type: weibull, scale: 1, shape: 3 }
      - { weight: 0.8, type: weibull, scale: 10, shape: 3 }
  delayTime: { type: exponential, mean: 2 }
  visitInterval: 1 # or free, given costs.visit
  costs: { inspection: 0.1, preventive: 1, failure: 4, downtime: 2 }
  defaultProbability: 0.2
  # inspectEvery: free
  # lateInspections: true

# constraints: { availability: { min: 0.99 } }

# The current plan, to compare with.
plan:
  inspections: 0
  replaceAtVisit: 10
