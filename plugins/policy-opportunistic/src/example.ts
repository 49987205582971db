/** Case 1 of Cavalcante, Lopes and Scarf (2018), with the plan that their Table 2 gives for it. */
export const example = {
  units: { time: 'year' },
  parameters: {
    timeToDefect: {
      type: 'mixture',
      components: [
        { weight: 0.1, type: 'weibull', scale: 0.8, shape: 2.5 },
        { weight: 0.9, type: 'weibull', scale: 3.6, shape: 5 },
      ],
    },
    delayTime: { type: 'exponential', mean: 1 },
    opportunityRate: 2,
    costs: { inspection: 0.03, preventive: 1, opportunity: 0.5, failure: 5 },
  },
  plan: { inspections: 2, interval: 0.61, opportunitiesFrom: 1.86, replaceAt: 3.28 },
};
