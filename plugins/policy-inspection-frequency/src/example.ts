/**
 * The case study of Kristjanpoller, Pontivo, Viveros and Mena (2025), section 4.1. The level
 * fractions, the inspection rate and the current plan are our assumptions: the paper gives none.
 */
export const example = {
  units: { time: 'hour' },
  parameters: {
    horizon: 8760,
    lifetime: { type: 'weibull', scale: 250, shape: 2.5 },
    inspectionTime: 1,
    levels: [
      { name: 'worn', fromLifeFraction: 0.6, repairTime: 2.25 },
      { name: 'severe', fromLifeFraction: 0.85, repairTime: 4.5 },
    ],
    failure: { repairTime: { mean: 9, sd: 2 } },
    costs: {
      inspectionRate: { mean: 4000, sd: 500 },
      labourRate: { mean: 40, sd: 5 },
      spareParts: { mean: 9, sd: 2 },
      downtimeRate: { mean: 9000, sd: 2000 },
    },
    intervals: { from: 20, to: 450, step: 10 },
  },
  plan: { interval: 150 },
};
