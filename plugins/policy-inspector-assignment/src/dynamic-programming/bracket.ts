import type { Asset } from '../parameters';
import type { Proposal } from './proposer';

/** A limit that this many times the costs cannot enforce is out of reach. */
const HIGHEST_SURCHARGE = 1e12;
/** To cut failures by a factor, raise what they cost by about this power of it. */
const POWER = 1.5;
/** The least and the most factor of a step. Each step that falls short squares the next. */
const [LEAST_STEP, MOST_STEP] = [1.03, 1e3];
/** Surcharges within this share of each other give the same plan. */
const SAME = 0.01;

/** The best plan at one surcharge on failures. */
export interface Trial {
  readonly surcharge: number;
  readonly proposal: Proposal;
  /** Its priced cycle, less the surcharge on the failures allowed. No plan within the limit has less. */
  readonly bound: number;
  /** In a cycle: its failures, and the most that the limit allows. */
  readonly failures: number;
  readonly allowed: number;
}

const excess = ({ failures, allowed }: Trial) => failures - allowed;

/** What a trial's plan would make the bound at another surcharge. */
const boundAt = (trial: Trial, surcharge: number) =>
  trial.bound + excess(trial) * (surcharge - trial.surcharge);

/** Seeks the surcharge at which the best plan just meets a limit on failures. */
export class Bracket {
  /** The highest bound of all trials. */
  bound = -Infinity;
  private over: Trial | undefined;
  private within: Trial | undefined;
  private readonly scale: number;
  private steps = 0;

  /** It stops when no surcharge is likely to raise the bound by more than `enough`. */
  constructor(
    { failure, preventive }: Asset['costs'],
    private readonly enough: number,
  ) {
    this.scale = failure + preventive || 1;
  }

  /** The nearest plans on either side of the limit. */
  get proposals(): Proposal[] {
    return [this.within, this.over].flatMap((trial) => trial?.proposal ?? []);
  }

  /** The surcharge to try after this trial, if any. */
  next(trial: Trial): number | undefined {
    this.bound = Math.max(this.bound, trial.bound);
    if (excess(trial) > 0) this.over = trial;
    else this.within = trial;
    if (this.within?.surcharge === 0) return undefined;
    return this.over && this.within ? this.between(this.over, this.within) : this.beyond(trial);
  }

  /** Each plan's bound is a line in the surcharge, and the best bound lies below both. */
  private between(over: Trial, within: Trial): number | undefined {
    const [low, high] = [over.surcharge, within.surcharge];
    const crossing = low + (boundAt(within, low) - over.bound) / (excess(over) - excess(within));
    const open = low < crossing && crossing < high && high - low > SAME * high;
    return open && boundAt(over, crossing) - this.bound > this.enough ? crossing : undefined;
  }

  /** Steps toward the other side of the limit, unless the first trial is near enough to it. */
  private beyond(trial: Trial): number | undefined {
    const { scale, over } = this;
    const { surcharge, failures, allowed } = trial;
    if (over && surcharge > HIGHEST_SURCHARGE * scale) return undefined;
    const first = this.steps === 0;
    const guess = Math.max(failures / allowed, allowed / failures) ** POWER;
    const step = Math.min(
      MOST_STEP,
      Math.max(guess, first ? 1 : LEAST_STEP) ** (2 ** this.steps++),
    );
    const next = Math.max(0, (scale + surcharge) * (over ? step : 1 / step) - scale);
    const near = first && surcharge > 0 && boundAt(trial, next) - trial.bound < this.enough;
    return near ? undefined : next;
  }
}
