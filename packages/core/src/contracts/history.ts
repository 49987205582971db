/** One simulated run of a process, as data for tables and charts. */
export interface History {
  /** In order of time. */
  readonly events: readonly HistoryEvent[];
  /** How each part that degrades did so. */
  readonly paths: readonly DegradationPath[];
}

export interface HistoryEvent {
  readonly time: number;
  /** Such as `inspection`, `repair`, `replacement` or `failure`. */
  readonly kind: string;
  /** The part concerned, if not the whole asset. */
  readonly part?: string;
  readonly detail?: string;
  /** The costs of all events add up to the history's own. */
  readonly cost: number;
}

export interface DegradationPath {
  readonly part: string;
  readonly failureLevel: number;
  /** In order of time. A repair shows as two points at one time. */
  readonly points: readonly { readonly time: number; readonly level: number }[];
}
