const component = (name: string, monitored: boolean, behind: string[]) => ({
  name,
  monitored,
  degradation: { shapePerTime: 2, rate: 1 },
  failureLevel: 20,
  behind,
  repairEffect: { min: 10, max: 20 },
  costs: { replacement: 3, repair: 1, inspection: 0.2, disassembly: 0.2 },
});

/** The four parallel components of Guan and Li (2025), Table 2, and the plan of its Table 5. */
export const example = {
  parameters: {
    strategy: 'hybrid',
    horizon: 100,
    costs: { setup: 2, systemFailure: 0 },
    subsystems: [['c1', 'c2', 'c3', 'c4']],
    components: [
      component('c1', true, []),
      component('c2', false, ['c1']),
      component('c3', true, ['c1', 'c2']),
      component('c4', false, ['c1', 'c2', 'c3']),
    ],
  },
  plan: { interval: 46.8, replaceWithin: 8, replaceLevel: 18.8, opportunityLevel: 9.5 },
};
