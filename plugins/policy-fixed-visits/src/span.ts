import { ageRange, formatNumber, InputError, type LifetimeModel, type Path } from '@maintopt/core';
import { type Asset, MAX_VISITS } from './parameters';

/** The most visits in a typical life: daily visits for over 100 years. */
const MAX_TYPICAL_VISITS = 40_000;
/** How many typical lives a heavy tail is followed for. */
const FARTHEST = 50;

/** The ages that matter for one asset. */
export interface Span {
  readonly typical: number;
  /** The greatest age at which plans act. */
  readonly searched: number;
  /** Whether so few units outlive `searched` that acting later cannot be told from never acting. */
  readonly complete: boolean;
  /** After this age there is no atom, and only a smooth tail of units is left. */
  readonly settled: number;
}

export function spanOf({ timeToDefect, delayTime }: Asset): Span {
  const { scale, max } = ageRange(timeToDefect, delayTime);
  const total = (of: (stage: LifetimeModel) => number) => of(timeToDefect) + of(delayTime);
  const lastAtom = total(({ atoms }) => atoms?.at(-1)?.time ?? 0);
  const tail = total((stage) => stage.inverseSurvival(1e-5));
  return {
    typical: scale,
    searched: Math.min(max, FARTHEST * scale),
    complete: max <= FARTHEST * scale,
    settled: Math.min(Math.max(lastAtom, Math.min(tail, FARTHEST * scale)), 10 * FARTHEST * scale),
  };
}

/** The last visit at which a plan may act. */
export const lastVisit = ({ searched }: Span, interval: number): number =>
  Math.min(Math.ceil(searched / interval) + 1, MAX_VISITS);

export function checkInterval({ typical }: Span, interval: number, path: Path): void {
  if (typical / interval <= MAX_TYPICAL_VISITS) return;
  const message = `A typical life of ${formatNumber(typical)} would see more than ${MAX_TYPICAL_VISITS} visits. Check the units, or give an interval above ${formatNumber(typical / MAX_TYPICAL_VISITS)}.`;
  throw new InputError([{ path, message }]);
}
