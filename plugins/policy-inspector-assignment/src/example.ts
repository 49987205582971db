/** The bearings and the three teams of Lima, Cavalcante and Do (2025), section 4.3. */
export const example = {
  units: { time: 'year', cost: 'kEUR' },
  parameters: {
    timeToDefect: {
      type: 'mixture',
      components: [
        { weight: 0.13, type: 'weibull', scale: 3, shape: 2.5 },
        { weight: 0.87, type: 'weibull', scale: 18, shape: 5 },
      ],
    },
    delayTime: { type: 'exponential', mean: 2 },
    costs: { preventive: 1, failure: 10 },
    teams: [
      { name: 'trainee', falsePositive: 0, falseNegative: 0.15, inspectionCost: 0.075 },
      { name: 'regular', falsePositive: 0, falseNegative: 0.0855, inspectionCost: 0.085 },
      { name: 'expert', falsePositive: 0, falseNegative: 0, inspectionCost: 0.0984 },
    ],
  },
  plan: {
    inspections: [
      { time: 5, team: 'regular' },
      { time: 10, team: 'regular' },
    ],
    replaceAt: 15,
  },
};
