import { z } from 'zod';
import { parseInput } from '../input/parse-input';

export interface EvaluateOptions {
  /** Default: `exact` where the policy has formulas, else `simulation`. */
  readonly evaluator?: string;
  /** Default 1. */
  readonly seed?: number;
  /** The number of histories behind each simulated figure. */
  readonly replications?: number;
  /** Aborting ends the run with what it has, and the status `cancelled`. */
  readonly signal?: AbortSignal;
}

export interface SolveOptions extends EvaluateOptions {
  /** Default `auto`. */
  readonly solver?: string;
  /** The solver's own options. */
  readonly options?: Readonly<Record<string, unknown>>;
  readonly maxEvaluations?: number;
  /** In seconds. */
  readonly timeLimit?: number;
  /** The result is the simplest plan within this share of the best objective. Default 1e-6. */
  readonly tolerance?: number;
  /** Also find the best plan for each number of actions. */
  readonly tradeOff?: boolean;
}

/** Plans whose objectives differ by less than this share are equally good, and the simplest wins. */
export const TIE = 1e-6;

const MAX_REPLICATIONS = 100_000_000;
/** Three weeks, which a timer can still hold. */
const MAX_SECONDS = 21 * 86_400;

const optionsSchema = z.strictObject({
  evaluator: z.string().optional(),
  seed: z.int().default(1),
  replications: z.int().min(2).max(MAX_REPLICATIONS).optional(),
  signal: z
    .custom<AbortSignal>((value) => value instanceof AbortSignal, 'Must be an AbortSignal.')
    .optional(),
  solver: z.string().default('auto'),
  options: z.record(z.string(), z.unknown()).default({}),
  maxEvaluations: z.int().min(1).optional(),
  tolerance: z.number().min(0).max(1).default(TIE),
  tradeOff: z.boolean().default(false),
  timeLimit: z.number().positive().max(MAX_SECONDS).optional(),
});

export type Settings = z.output<typeof optionsSchema>;

export function checkOptions(options: SolveOptions): Settings {
  return parseInput(optionsSchema, options, [], 'options');
}
