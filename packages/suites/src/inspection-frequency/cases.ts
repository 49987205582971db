import type { Case } from '../case';
import { weibull } from '../lifetimes';

/** From an independent simulation, to 1 %: the paper prints no results. */
const FIGURES = [
  [20, 3024200, 288, 3231300, 0.3407],
  [50, 2091000, 498, 2453100, 2.8845],
  [60, 2059700, 567, 2470100, 4.2806],
  [70, 2070200, 628, 2515700, 5.8675],
  [150, 2428900, 833, 3005500, 18.491],
  [450, 3165800, 878, 3762000, 38.653],
];

/** The paper's case study. The fractions of life and the inspection rate are our assumptions. */
export function inspectionFrequencyCases(): Case[] {
  const parameters = {
    horizon: 8760,
    lifetime: weibull(250, 2.5),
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
  };
  const printed = FIGURES.map(([interval, totalCost, error, conditionalValueAtRisk, failures]) => ({
    plan: { interval },
    metrics: { totalCost, conditionalValueAtRisk, failures },
    standardErrors: { totalCost: error },
  }));
  return [{ id: 'case-study', problem: { policy: 'inspection-frequency', parameters }, printed }];
}
