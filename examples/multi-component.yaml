# The system of Guan and Li (2025), Table 2: four like components in parallel, two of them monitored.
# The paper charges nothing for a system failure, so the best plan never inspects. Set
# costs.systemFailure to see that change, or start from multi-component-pump-station.yaml.
policy: multi-component

parameters:
  strategy: hybrid # or time-based, or condition-based
  horizon: 100
  costs: { setup: 2, systemFailure: 0 }
  subsystems:
    - [c1, c2, c3, c4]
  components:
    - name: c1
      monitored: true
      degradation: { shapePerTime: 2, rate: 1 }
      failureLevel: 20
      behind: []
      repairEffect: { min: 10, max: 20 }
      costs: { replacement: 3, repair: 1, inspection: 0.2, disassembly: 0.2 }
    - name: c2
      monitored: false
      degradation: { shapePerTime: 2, rate: 1 }
      failureLevel: 20
      behind: [c1]
      repairEffect: { min: 10, max: 20 }
      costs: { replacement: 3, repair: 1, inspection: 0.2, disassembly: 0.2 }
    - name: c3
      monitored: true
      degradation: { shapePerTime: 2, rate: 1 }
      failureLevel: 20
      behind: [c1, c2]
      repairEffect: { min: 10, max: 20 }
      costs: { replacement: 3, repair: 1, inspection: 0.2, disassembly: 0.2 }
    - name: c4
      monitored: false
      degradation: { shapePerTime: 2, rate: 1 }
      failureLevel: 20
      behind: [c1, c2, c3]
      repairEffect: { min: 10, max: 20 }
      costs: { replacement: 3, repair: 1, inspection: 0.2, disassembly: 0.2 }

# The plan of the paper's Table 5, to compare with.
plan: { interval: 46.8, replaceWithin: 8, replaceLevel: 18.8, opportunityLevel: 9.5 }
