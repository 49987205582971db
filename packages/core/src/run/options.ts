import { z } from 'zod';
import { InputError } from '../input/input-error';
import { parseInput } from '../input/parse-input';

export interface EvaluateOptions {
  /** Default: `exact` where the policy has formulas, else `simulation`. */
  readonly evaluator?: string;
  /** Default 1. */
  readonly seed?: number;
  /** Fixes the effort: the number of histories that each plan is judged on. */
  readonly replications?: number;
  /** Simulates until the objective's 95 % interval reaches this share to each side: 0.005. */
  readonly precision?: number;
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

export const MAX_REPLICATIONS = 100_000_000;
/** Three weeks, which a timer can still hold. */
const MAX_SECONDS = 21 * 86_400;

const optionsSchema = z.strictObject({
  evaluator: z.string().optional(),
  seed: z.int().default(1),
  replications: z.int().min(2).max(MAX_REPLICATIONS).optional(),
  precision: z
    .number()
    .positive()
    .lt(1, 'Must be a share below 1. Write 0.5 % as 0.005.')
    .optional(),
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
  const settings = parseInput(optionsSchema, options, [], 'options');
  if (settings.precision === undefined || settings.replications === undefined) return settings;
  const message = 'Give precision or replications, not both: each decides how much is simulated.';
  throw new InputError([{ path: ['precision'], message }], 'options');
}
