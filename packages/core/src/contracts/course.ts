/** Something that a plan does at a set age of the unit, once or at equal intervals. */
export interface DatedStep {
  readonly age: number;
  readonly action: string;
  readonly who?: string;
  /** The interval at which it comes again. */
  readonly every?: number;
  /** With `every`, how often it is done in all. Default: without end. */
  readonly count?: number;
}

/** How one cycle of a plan is expected to unfold, where each replacement leaves a new unit. */
export interface Course {
  /** The cycle's mean length. */
  readonly length: number;
  /** The age at which a unit that still runs is replaced (Infinity for never), and what that costs. */
  readonly replaceAt: number;
  readonly replacementCost: number;
  /** If all that is tallied happens at the multiples of one age, such as at visits: that age. */
  readonly interval?: number;
  /**
   * The cycle up to and including an age above 0, which is at most `replaceAt` and may be Infinity.
   * That replacement is left out. Later calls must not change the object returned.
   */
  until(age: number): Tally;
}

/** Means over all new units. */
export interface Tally {
  /** The chance that the cycle has not ended. */
  readonly running: number;
  readonly inspections: number;
  /** Replacements before failure, for whatever reason. */
  readonly preventive: number;
  readonly failures: number;
  /** Not discounted. */
  readonly cost: number;
}
