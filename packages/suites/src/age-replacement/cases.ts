import type { Case } from '../case';
import { weakAndStrong, weibull } from '../lifetimes';

/** By an implementation independent of ours. `never` is the cost rate of running to failure. */
type Row = readonly [
  id: string,
  lifetime: object,
  costs: readonly [preventive: number, failure: number, discountRate?: number],
  never: number,
  replaceAt: number | null,
  best: number,
];

// prettier-ignore
const ROWS: readonly Row[] = [
  ['weibull', weibull(1000, 2.5), [1, 5], 0.00563530249, 493.046963, 0.00346204274],
  ['scale-below-one', weibull(0.4, 3), [1, 8], 22.3969304, 0.166459856, 9.09197751],
  ['discounted', weibull(80, 3.5), [1, 3, 0.04], 0.0110185154, 64.1047793, 0.010293184],
  ['falling-hazard', weibull(100, 0.8), [1, 10], 0.0882610121, null, 0.0882610121],
  ['constant-hazard', { type: 'exponential', rate: 0.01 }, [1, 10], 0.1, null, 0.1],
  ['failure-is-cheaper', weibull(10, 3), [5, 4], 0.447938609, null, 0.447938609],
  ['gamma', { type: 'gamma', scale: 4, shape: 5 }, [1, 10], 0.5, 7.49943462, 0.185468378],
  ['lognormal', { type: 'lognormal', mu: 3, sigma: 0.4 }, [1, 10], 0.459592566, 8.96352093, 0.13387726],
  ['loglogistic', { type: 'loglogistic', scale: 20, shape: 5 }, [1, 10], 0.467744642, 9.83433047, 0.127859695],
  ['gompertz', { type: 'gompertz', scale: 13, shape: 0.008 }, [1, 6, 0.05], 0.0290462011, 40.9185975, 0.0216300414],
  ['two-valleys', weakAndStrong(0.3, weibull(5, 8), weibull(30, 8)), [1, 25], 1.17984574, 3.06907468, 0.372881428],
];

/** A case for each family of lifetimes, and the cases in which replacing never pays. */
export function ageReplacementCases(): Case[] {
  return ROWS.map(([id, lifetime, [preventive, failure, discountRate], never, replaceAt, best]) => {
    const parameters = {
      lifetime,
      costs: { preventive, failure },
      ...(discountRate && { discountRate }),
    };
    return {
      id,
      problem: { policy: 'age-replacement', parameters },
      best,
      optimum: { plan: { replaceAt }, metrics: { costRate: best } },
      printed: [{ plan: { replaceAt: null }, metrics: { costRate: never } }],
    };
  });
}
