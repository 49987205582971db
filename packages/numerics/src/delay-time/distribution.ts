/** What the delay-time tables need of a lifetime. Every `LifetimeModel` is one. */
export interface Distribution {
  readonly mean: number;
  survival(t: number): number;
  cdf(t: number): number;
  /** Smooth except at 0, and without the atoms. */
  density(t: number): number;
  /** In increasing order of time. */
  readonly atoms?: readonly { readonly time: number; readonly probability: number }[];
  readonly constantHazard?: number;
}
