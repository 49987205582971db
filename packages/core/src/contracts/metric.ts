/**
 * What one history adds up to: a cycle's cost, its length, 1 if it ended in failure. A simulator
 * returns one history's amounts, and formulas return their expected values.
 */
export type Outcome = Readonly<Record<string, number>>;

/** A figure by which plans are judged, made from the amounts of an outcome. */
export interface Metric<Amount extends string = string> {
  /** What a planner calls it. */
  readonly label: string;
  readonly unit: 'cost' | 'time' | 'cost/time' | '1/time' | 'probability' | 'count';
  /** The metric is the expected value of this amount... */
  readonly of: Amount;
  /** ...over the expected value of this one, if given: a ratio of means, as in renewal theory. */
  readonly per?: Amount;
  /** In place of the expected value, a figure of the amount's upper tail. It takes no `per`. */
  readonly tail?: Tail;
  /** The metric of which this one is a share. Tables indent it under that one. */
  readonly partOf?: string;
}

/** A measure of risk. Only simulation gives it: formulas return expected values alone. */
export interface Tail {
  /**
   * The value at risk is the least amount that a share `level` of histories stays within. The
   * conditional value at risk is the mean of the worst `1 - level` of histories.
   */
  readonly statistic: 'valueAtRisk' | 'conditionalValueAtRisk';
  /** Strictly between 0 and 1, such as 0.95. */
  readonly level: number;
}

export type Metrics<Amount extends string = string> = Readonly<Record<string, Metric<Amount>>>;
