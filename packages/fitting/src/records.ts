/**
 * Failure records, a row at each index. The unit failed at an age from `lower` to `upper`:
 *
 * | Row                    | `lower` | `upper`  |
 * | ---------------------- | ------- | -------- |
 * | failed at t            | t       | t        |
 * | still running at t     | t       | Infinity |
 * | failed before t        | 0       | t        |
 * | failed between a and b | a       | b        |
 *
 * Whoever builds them guarantees 0 <= lower <= upper, a finite `lower`, and no NaN.
 */
export interface FailureRecords {
  readonly kind: 'failures';
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The age at which observation began; 0 if from new. At most `lower`, or below `upper` if `lower` is 0. */
  readonly entry: Float64Array;
  /** How many units the row stands for: a whole number, which may be 0. */
  readonly count: Float64Array;
}

/** How a unit's history ended. */
export const OUTCOME = { running: 0, defective: 1, failed: 2 } as const;

/** Inspection records: the history of a unit from new, at each index of `end`. */
export interface InspectionRecords {
  readonly kind: 'inspections';
  /** The age at which it was last seen running, was found defective, or failed. Finite, from 0. */
  readonly end: Float64Array;
  /** A value of `OUTCOME`. */
  readonly outcome: Uint8Array;
  /** How many units had this history: a whole number, which may be 0. */
  readonly count: Float64Array;
  /** The ages of the inspections that found nothing, unit after unit: increasing, none after `end`. */
  readonly passed: Float64Array;
  /** Unit i has `passed` from `offsets[i]` up to `offsets[i + 1]`. One longer than `end`. */
  readonly offsets: Uint32Array;
}

export type Records = FailureRecords | InspectionRecords;
