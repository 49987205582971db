import type { LifetimeSpec } from '@maintopt/core';

/** A figure with its 95 % confidence interval. An end is null where the records set no bound. */
export interface Estimate {
  readonly value: number;
  readonly lower: number | null;
  readonly upper: number | null;
}

export interface Fit<Model> {
  /** The lifetime's type; for inspection records, that of the time to defect. */
  readonly distribution: string;
  readonly model: Model;
  readonly logLikelihood: number;
  readonly aic: number;
  /** By dotted path in `model`, such as `shape` or `components.0.weight`. */
  readonly parameters: Readonly<Record<string, Estimate>>;
  /** `mean`, `median` and `b10`; for inspection records, these after `timeToDefect.`, and `delayTime.mean`. */
  readonly figures: Readonly<Record<string, Estimate>>;
  /** About this fit alone. */
  readonly warnings: readonly string[];
}

export interface Unfitted {
  readonly distribution: string;
  readonly reason: string;
}

interface Ranking<Model> {
  readonly formatVersion: 1;
  /** By AIC, the best first. Never empty. */
  readonly fits: readonly Fit<Model>[];
  readonly unfitted: readonly Unfitted[];
  /** About the records. Show them with the warnings of the fit that is used. */
  readonly warnings: readonly string[];
}

export interface LifetimeFits extends Ranking<LifetimeSpec> {
  readonly kind: 'failures';
  /** Numbers of units. The four after `units` add up to it. */
  readonly records: {
    readonly units: number;
    readonly exact: number;
    readonly rightCensored: number;
    readonly leftCensored: number;
    readonly intervalCensored: number;
    readonly lateEntries: number;
  };
}

/** Two keys of a delay-time policy's `parameters`. */
export interface DelayTimePair {
  readonly timeToDefect: LifetimeSpec;
  readonly delayTime: LifetimeSpec;
}

export interface DelayTimeFits extends Ranking<DelayTimePair> {
  readonly kind: 'inspections';
  /** Numbers of units. The three after `units` add up to it. */
  readonly records: {
    readonly units: number;
    readonly defective: number;
    readonly failed: number;
    readonly running: number;
  };
  readonly falseNegative: number;
}

/** Plain JSON: what `maintopt fit --json` prints. */
export type FitResult = LifetimeFits | DelayTimeFits;
