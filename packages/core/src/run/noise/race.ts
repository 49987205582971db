import { isBetter, type Score } from '../../contracts/solver';
import type { Caution, Figure } from './caution';
import { pairedError, read, type Reading, sharedLuck, type Simulated } from './reading';

/** A plan leaves the race when this many standard errors of luck would not put it ahead. */
const DOUBT = 2;
/** A gain below this share of the objective is not worth more histories. */
export const NEGLIGIBLE = 1e-4;
/** A stage at which the leader's own figure is less sure than this may have missed rare events. */
const ROUGHEST = 0.1;

/** A plan that went the whole way: its readings at each stage. */
interface Leader {
  readonly score: Score;
  readonly stages: readonly (readonly Reading[])[];
}

/**
 * Races each plan against the best so far, on the same histories, in stages. Every plan is scored
 * by what all the histories of the last stage give or, if it falls behind sooner, would probably
 * give. All scores thus estimate one fixed function, and only a full count can take the lead.
 */
export class Race {
  private leader: Leader | undefined;

  /** `sizes` are the histories at each stage; `metrics` counts the objective and constraints. */
  constructor(
    private readonly sizes: readonly number[],
    private readonly metrics: number,
    private readonly caution: Caution,
  ) {}

  /** A plan's figures. With `winsTies`, it stays in for as long as it is level with the leader. */
  run(estimate: Simulated, growTo: (size: number) => void, winsTies: boolean): readonly Figure[] {
    const stages: Reading[][] = [];
    for (const size of this.sizes) {
      growTo(size);
      stages.push(Array.from({ length: this.metrics }, (_, metric) => read(estimate, metric)));
      const figures = this.forecastIfBeaten(stages, winsTies);
      if (figures) return figures;
    }
    const figures = stages[stages.length - 1].map(({ value, error }) => ({ value, error }));
    const score = this.caution.score(figures);
    if (!this.leader || isBetter(score, this.leader.score)) this.leader = { score, stages };
    return figures;
  }

  private forecastIfBeaten(stages: Leader['stages'], winsTies: boolean): Figure[] | undefined {
    const { leader, sizes, caution } = this;
    const [stage, last] = [stages.length - 1, sizes.length - 1];
    if (!leader || stage === last) return undefined;
    const done = sizes[stage] / sizes[last];
    const [then, end] = [leader.stages[stage], leader.stages[last]];
    const forecasts = stages[stage].map((own, metric) =>
      forecast(own, then[metric], end[metric], done),
    );
    const score = caution.score(forecasts);
    if (winsTies ? !isBetter(leader.score, score) : isBetter(score, leader.score)) return undefined;

    const luck = forecasts.map(({ doubt }, metric) => {
      const size = Math.abs(end[metric].value);
      const unseen = end[metric].error / Math.sqrt(done);
      if (!Number.isFinite(size)) return DOUBT * doubt;
      if (unseen > ROUGHEST * size) return DOUBT * Math.max(doubt, unseen);
      return DOUBT * doubt - (metric === 0 ? NEGLIGIBLE * size : 0);
    });
    if (isBetter(caution.scoreWithLuck(forecasts, luck), leader.score)) return undefined;
    return forecasts.map(({ value, error }) => ({ value, error }));
  }
}

/**
 * What a plan would read after all the histories, from the share `done` of them, with the leader as
 * a control variate: own + shared * (leader at the end - leader then). `doubt` is the standard
 * error of that forecast.
 */
function forecast(own: Reading, then: Reading, end: Reading, done: number) {
  const error = own.error * Math.sqrt(done);
  const left = Math.sqrt(1 - done);
  if (!Number.isFinite(own.error + then.error)) {
    return { value: own.value, error, doubt: own.error * left };
  }
  // To the last bit, so that a plan that has done just as the leader did ties with it.
  const level = own.value === then.value && own.error > 0 && pairedError(own, then) === 0;
  if (level) return { value: end.value, error: end.error, doubt: 0 };
  const shared = sharedLuck(own, then);
  const value = own.value + shared * (end.value - then.value);
  const correction = then.error > 0 ? shared * (end.error - then.error * Math.sqrt(done)) : 0;
  return {
    value,
    error: Math.max(0, error + correction),
    doubt: pairedError(own, then, shared) * left,
  };
}
