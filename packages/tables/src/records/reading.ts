import type { Records } from '@maintopt/fitting';
import type { TimeUnit } from '../time-unit';

export interface Reading<R extends Records = Records> {
  readonly records: R;
  /** The rows of data. */
  readonly rows: number;
  /** Of the ages, if the table or an option tells. */
  readonly timeUnit?: TimeUnit;
  /** What was left out or assumed. Show each to the user. */
  readonly notes: readonly string[];
}
