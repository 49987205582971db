import type { LifetimeModel } from './lifetime';

/** What only a policy can tell a report about a plan. It is data: the report does the drawing. */
export interface ChartData {
  readonly schedule?: {
    /** What the lifetime is, such as `Time to defect`. The actions are drawn over its density. */
    readonly label: string;
    readonly lifetime: LifetimeModel;
    /** Those with the same `action` and `who` share a row and a colour. */
    readonly actions: readonly ChartedAction[];
  };
}

export interface ChartedAction {
  readonly action: string;
  readonly who?: string;
  /** Finite, and not negative. */
  readonly age: number;
  /** It is done again at this interval, up to `until`, or else for ever. */
  readonly every?: number;
  /** Without `every`, it may be done at any age up to this one. Infinity is allowed. */
  readonly until?: number;
}
