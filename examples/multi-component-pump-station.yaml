# A pump station of unlike components, where a stoppage is dear. The figures are illustrative.
# Each component has its own measure of wear, so the plan's levels are fractions of each failureLevel.
# A component's mean life is about failureLevel x rate / shapePerTime.
policy: multi-component
units: { time: month, cost: kEUR }

parameters:
  strategy: hybrid
  horizon: 120
  levels: fraction
  costs: { setup: 3, systemFailure: 25 }
  subsystems: # in series; either pump can carry the flow
    - [motor]
    - [coupling]
    - [pump A, pump B]
    - [valve]
  components:
    - name: motor # bearing vibration above that of a new motor, mm/s; lasts about 60 months
      monitored: true
      degradation: { shapePerTime: 0.3, rate: 4 }
      failureLevel: 4.5
      repairEffect: { min: 2, max: 3.5 }
      costs: { replacement: 9, repair: 3.5, disassembly: 0.8 }
    - name: coupling # backlash, degrees; about 40 months
      degradation: { shapePerTime: 0.4, rate: 8 }
      failureLevel: 2
      behind: [motor]
      repairEffect: { min: 0.6, max: 1.2 }
      costs: { replacement: 1.5, repair: 0.8, inspection: 0.15, disassembly: 0.2 }
    - name: pump A # head lost, %; about 25 months
      monitored: true
      degradation: { shapePerTime: 0.5, rate: 0.8 }
      failureLevel: 15
      behind: [coupling]
      repairEffect: { min: 7, max: 12 }
      costs: { replacement: 6, repair: 2, disassembly: 0.6 }
    - name: pump B # wear-ring clearance gained, mm; about 30 months
      degradation: { shapePerTime: 0.4, rate: 20 }
      failureLevel: 0.6
      behind: [coupling]
      repairEffect: { min: 0.25, max: 0.5 }
      costs: { replacement: 5, repair: 2, inspection: 0.5, disassembly: 0.6 }
    - name: valve # seat leakage, l/min; about 50 months
      degradation: { shapePerTime: 0.2, rate: 0.25 }
      failureLevel: 40
      repairEffect: { min: 20, max: 35 }
      costs: { replacement: 2.5, repair: 1, inspection: 0.25, disassembly: 0.3 }

# The current plan, to compare with: a yearly visit, and replacement of whatever has failed.
plan: { interval: 12, replaceWithin: 12, replaceLevel: null, opportunityLevel: null }
