import type { LifetimeModel } from '../contracts/lifetime';
import { InputError } from '../input/input-error';
import type { Range } from './variables';

/** An action at an age that so few units reach cannot be told from never acting. */
const NEGLIGIBLE_SURVIVAL = 1e-10;
/** The earliest age, as a share of the typical life. A cycle of no length has no cost rate. */
const EARLIEST = 1e-6;

/** The ages worth searching, for a unit whose life is the sum of these stages. */
export function ageRange(...stages: readonly LifetimeModel[]): Required<Range> {
  const total = (of: (stage: LifetimeModel) => number) =>
    stages.reduce((sum, stage) => sum + of(stage), 0);
  // A heavy tail drags the mean far beyond the ages that matter.
  const scale = total((stage) => Math.min(stage.mean, stage.quantile(0.9)) || stage.mean);
  if (!(scale > 0)) {
    const message = 'The unit fails at age 0. Give it a lifetime that can be more than 0.';
    throw new InputError([{ path: ['parameters'], message }]);
  }
  const last = total((stage) => stage.inverseSurvival(NEGLIGIBLE_SURVIVAL));
  return { min: EARLIEST * scale, max: Math.max(last, scale), scale };
}
