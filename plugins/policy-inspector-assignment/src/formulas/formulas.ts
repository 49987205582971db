import type { Cycle } from '../cycle';
import type { Schedule } from '../plan';
import type { Prices } from '../prices';

/** One way to compute the mean cycle. */
export interface Formulas {
  /** Returns the same object every time. */
  expected(schedule: Schedule): Cycle;
  /** Sets `slopes` to the derivatives of the priced cycle by each inspection's time and the age. */
  gradient(schedule: Schedule, prices: Prices, slopes: Schedule): void;
}
