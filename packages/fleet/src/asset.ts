import type { Solution } from './solve-batch';
import type { AssetKey } from './study';

/** A row of the table, as read: with its key, or else with what is wrong with it. */
export type AssetRow = {
  /** As the spreadsheet numbers it. */
  readonly row: number;
  readonly id: string;
  readonly age?: number;
} & ({ readonly key: AssetKey } | { readonly fault: string });

/** A row on its way to the output. */
export interface Asset {
  readonly row: number;
  readonly id: string;
  readonly age: number | undefined;
  readonly key: AssetKey;
  readonly solution: Solution;
  /** An earlier row with the same id. */
  readonly twin: number | undefined;
  /** Whether the forecast starts from its age. */
  fromAge: boolean;
  /** Why it does not, where that is particular to this asset. */
  omitted: string | undefined;
}
