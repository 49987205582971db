const costs = { inspection: 0.1, preventive: 1, failure: 4, downtime: 2 };
const fine = { visitInterval: 0.1, costs: { ...costs, inspection: 0.01 } };
const phases = { inspectEvery: 'free', lateInspections: true };
const free = { visitInterval: 'free', costs: { ...costs, visit: 0.02 } };

/** For each policy, changes to its example that reach beyond the papers' cases. */
export const VARIATIONS: Record<string, Record<string, object>> = {
  'age-replacement': { 'the example': {} },
  'fixed-visits': {
    'the example': {},
    'interval 0.1': fine,
    'interval 0.1, Weibull delay': { ...fine, delayTime: { type: 'weibull', scale: 2, shape: 2 } },
    'interval 0.01': { visitInterval: 0.01, costs: { ...costs, inspection: 0.001 } },
    'interval 0.1, every N-th and late': { visitInterval: 0.1, ...phases },
    'free interval': free,
    'all three extensions': { ...free, ...phases },
  },
  opportunistic: {
    'the example': {},
    'zero delay': { delayTime: { type: 'fixed', value: 0 } },
    'Weibull delay': { delayTime: { type: 'weibull', scale: 1, shape: 2 } },
    'lognormal delay': { delayTime: { type: 'lognormal', mu: 0, sigma: 1 } },
  },
};
