import type {
  Constraint,
  ConstraintReport,
  Instruction,
  Interval,
  Metric,
  Objective,
  Status,
  Units,
} from '@maintopt/core';

/** What a study found. It is plain data, and holds no timing: every executor gives the same. */
export type Study = Tornado | Sweep | ThresholdStudy;

export interface StudyBasis {
  readonly formatVersion: number;
  readonly policy: string;
  readonly seed: number;
  /** With `cancelled`, it holds what was finished. */
  readonly status: 'done' | 'cancelled';
  readonly units: Units;
  readonly objective: Objective;
  readonly constraints: readonly Constraint[];
  readonly metrics: Readonly<Record<string, Pick<Metric, 'label' | 'unit'>>>;
  /** The plan whose regret is measured: the problem's own, or else the best at its own values. */
  readonly today: StatedPlan & { readonly source: 'problem' | 'optimum' };
  /** The problem as it stands. */
  readonly base: StudyPoint & { readonly best: BestPlan };
  /** Reasons to doubt some of the points, each said once. */
  readonly warnings: readonly string[];
}

/** Each parameter moved down and up, one at a time. */
export interface Tornado extends StudyBasis {
  readonly kind: 'tornado';
  readonly percent: number;
  /** The widest swing first. */
  readonly bars: readonly TornadoBar[];
  /** The numbers that could move neither way. */
  readonly skipped: readonly (Varied & { readonly reason: string })[];
}

export interface TornadoBar extends Varied {
  /** In the problem as it stands. */
  readonly value: number;
  /** Missing if it cannot move that way; a note says why. */
  readonly down?: Move;
  readonly up?: Move;
  /** The width of the range of the best objective, over the base and the feasible moves. */
  readonly swing: number;
  /** What was clipped, skipped, rounded or moved along with it. */
  readonly notes: readonly string[];
}

export interface Move extends StudyPoint {
  readonly value: number;
  /** It stopped at the edge of the valid range. */
  readonly clipped: boolean;
}

/** Every combination of some values. */
export interface Sweep extends StudyBasis {
  readonly kind: 'sweep';
  readonly axes: readonly Axis[];
  /** The last axis runs fastest. */
  readonly points: readonly StudyPoint[];
}

/** How far one number can go before the best plan stops meeting a requirement. */
export interface ThresholdStudy extends StudyBasis {
  readonly kind: 'threshold';
  readonly find: 'largest' | 'smallest';
  readonly searched: Varied & { readonly from: number; readonly to: number };
  /** Asked of the best plan, and not imposed on the search for it. */
  readonly requirement: Constraint;
  readonly axes: readonly Axis[];
  /** One for each combination of the axes; without axes, one. */
  readonly thresholds: readonly Threshold[];
}

export interface Threshold {
  /** Those of the axes, by path. */
  readonly values: StudyPoint['values'];
  /** `end`: it is still met at the end of the range. `none`: it is met nowhere. */
  readonly outcome: 'found' | 'end' | 'none' | 'cancelled';
  /** The answer. Null if there is none. */
  readonly value: number | null;
  /** The stretches over which the requirement is met, in increasing order. */
  readonly stretches: readonly Interval[];
  /** The metric jumps past the limit at the answer, since the best plan changes there. */
  readonly jump: boolean;
  /** If simulated: from a value that surely meets the requirement to one that surely does not. */
  readonly undecided?: Interval;
  /** The answer in words, and then what qualifies it. */
  readonly sentences: readonly string[];
  /** All that were solved, by increasing value. */
  readonly points: readonly ThresholdPoint[];
}

export interface ThresholdPoint extends StudyPoint {
  readonly value: number;
  readonly meets: boolean;
  /** `scan`: one of the evenly spaced values. `edge`: beside a change. `step`: on the way there. */
  readonly role: 'scan' | 'edge' | 'step';
}

/** Something in the problem that a study changes. */
export interface Varied {
  /** Dotted from the problem's top: `parameters.teams.0.inspectionCost`. */
  readonly path: string;
  /** Shorter, and with names for indexes: `teams.trainee.inspectionCost`. */
  readonly label: string;
  readonly unit?: Metric['unit'];
}

export interface Axis extends Varied {
  readonly values: readonly Value[];
  /** If it is the limit of a constraint, the metric limited: the sweep is then a frontier. */
  readonly limits?: string;
}

export type Value = number | string | boolean | null;

/** The problem with some values changed, and solved again. */
export interface StudyPoint {
  /** What was changed, by path. */
  readonly values: Readonly<Record<string, Value>>;
  /** `invalid`: these values make no valid problem. `failed`: the run threw, or timed out. */
  readonly status: Exclude<Status, 'cancelled'> | 'invalid' | 'failed';
  /** Why it is invalid, or how it failed. */
  readonly message?: string;
  /** With `infeasible`, the nearest miss. Missing if invalid or failed. */
  readonly best?: BestPlan;
  /** Today's plan under these values. Missing along with `best`. */
  readonly kept?: KeptPlan;
}

export interface StatedPlan {
  readonly plan: unknown;
  /** The plan in one line. */
  readonly summary: string;
}

export interface Figures {
  /** The value of the objective's metric. */
  readonly objective: number;
  readonly metrics: Readonly<Record<string, number>>;
  /** If simulated, each metric's 95 % interval. */
  readonly intervals?: Readonly<Record<string, Interval>>;
}

export interface BestPlan extends StatedPlan, Figures {
  readonly instructions: readonly Instruction[];
  readonly constraints: readonly ConstraintReport[];
}

export interface KeptPlan extends Partial<Figures> {
  /** `infeasible`: it breaks a constraint. `invalid`: it is no plan here, and has no figures. */
  readonly status: 'feasible' | 'infeasible' | 'invalid';
  /** Why it is invalid. */
  readonly message?: string;
  /** How much worse its objective is than the best plan's. Only if both are feasible. */
  readonly regret?: number;
  /** The regret as a share of the best plan's objective, unless that is 0. */
  readonly regretShare?: number;
  /** If simulated, the regret's 95 % interval, from the same histories under both plans. */
  readonly regretInterval?: Interval;
}
