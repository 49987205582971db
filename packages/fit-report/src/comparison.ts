import type { Layer, XY } from '@maintopt/charts';
import { formatNumber } from '@maintopt/core';
import {
  type EmpiricalSurvival,
  empiricalSurvival,
  type FitResult,
  logSurvivalOf,
  type Records,
} from '@maintopt/fitting';

/** More curves than this would hide the records. */
const MOST_CURVES = 3;

/** The best fits, and what the records say on their own: all that the two charts draw. */
export interface Comparison {
  readonly curves: readonly {
    readonly name: string;
    readonly logSurvival: (age: number) => number;
  }[];
  /** Its steps are shares of all units, like the curves. */
  readonly estimate: EmpiricalSurvival;
  /** The best fit's survival at the age where the estimate starts. */
  readonly start: number;
  readonly ageLabel: string;
  readonly event: 'failure' | 'defect';
  /** What a reader must know of the estimate. */
  readonly caveats: readonly string[];
}

export function comparisonOf(records: Records, result: FitResult, timeUnit?: string): Comparison {
  const curves = result.fits.slice(0, MOST_CURVES).map(({ distribution, model }) => ({
    name: distribution,
    logSurvival: logSurvivalOf('type' in model ? model : model.timeToDefect),
  }));
  const estimate = empiricalSurvival(records);
  const start = Math.exp(curves[0].logSurvival(estimate.from));
  const steps = estimate.steps.map(({ age, survival, band }) => ({
    age,
    survival: start * survival,
    band: band && ([start * band[0], start * band[1]] as const),
  }));
  const isInspected = result.kind === 'inspections';
  const caveats = [
    start < 0.9995 &&
      `Too few units were seen before age ${formatNumber(estimate.from)}, so the estimate starts there, from the best fit.`,
    isInspected &&
      'It puts each defect between the last clear inspection and the next, held or due, so it is approximate.',
    isInspected && result.falseNegative > 0 && 'Missed defects make it lag behind the fits.',
  ].filter((caveat) => caveat !== false);
  return {
    curves,
    estimate: { ...estimate, steps },
    start,
    ageLabel: timeUnit ? `Age (${timeUnit}s)` : 'Age',
    event: isInspected ? 'defect' : 'failure',
    caveats,
  };
}

/** The curves at these ages. `height` takes the log of survival. */
export function curveLayers(
  { curves }: Comparison,
  ages: readonly number[],
  height: (logSurvival: number) => number,
): Layer[] {
  return curves.map(({ name, logSurvival }, series) => ({
    kind: 'line',
    name,
    series,
    thin: series > 0,
    points: ages.map((x): XY => ({ x, y: height(logSurvival(x)) })),
  }));
}

/** Shares from 0 to 1, close enough for a smooth curve. */
export const SHARES = Array.from({ length: 161 }, (_, index) => index / 160);

/** Black, which no curve has. */
export const RECORDS_SERIES = 3;

/** Many dots must not hide the curves. */
export const dotRadius = (dots: readonly unknown[]): number => (dots.length > 60 ? 1.6 : 3);
