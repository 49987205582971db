import { decay as decayOver, ExponentialDelayTable } from '@maintopt/numerics';
import { type Cycle, emptyCycle, settle } from '../cycle';
import type { Asset } from '../parameters';
import type { Schedule } from '../plan';
import type { Prices } from '../prices';
import { type Formulas, inspect, reset } from './formulas';

/**
 * An exponential delay forgets a defect's age, so two numbers carry all that an inspection leaves:
 * `kept`, the chance of no false alarm so far, and `missed`, that of a defect that slipped through.
 * With R the survival of the time to defect and G(t) the chance of being defective at t if left
 * alone, the chance of meeting a defect at the next time t, after s, is
 *
 *     missed * decay + kept * (G(t) - decay * G(s)),    decay = exp(-rate * (t - s)).
 *
 * A plan of K inspections costs O(K), and so does its gradient.
 */
export class ExponentialDelay implements Formulas {
  readonly table: ExponentialDelayTable;
  private readonly cycle = emptyCycle();
  /** What `expected` met at each time, for the backward pass: STRIDE numbers each. */
  private tape = new Float64Array(0);

  constructor(
    private readonly asset: Asset,
    readonly rate: number,
  ) {
    this.table = new ExponentialDelayTable(asset.timeToDefect, rate);
  }

  expected(schedule: Schedule): Cycle {
    this.readGaps(schedule);
    const { cycle, rate, tape } = this;
    const { choices } = schedule.inspections;
    const count = choices.length;
    reset(cycle);
    let kept = 1;
    let missed = 0;
    let lastGood = 1;
    let lastGoodTime = 0;
    let lastLatent = 0;
    for (let index = 0; index <= count; index++) {
      const at = STRIDE * index;
      const good = tape[at + SURVIVAL];
      const goodTime = tape[at + GOOD_TIME];
      const latent = tape[at + LATENT];
      const decay = tape[at + DECAY];
      const met = missed * decay + kept * (latent - decay * lastLatent);
      const defective = met > 0 ? met : 0;
      cycle.failed += missed + kept * (lastGood - good) - defective;
      cycle.length += kept * (goodTime - lastGoodTime);
      tape[at + KEPT] = kept;
      tape[at + DEFECTIVE] = defective;
      if (index === count) {
        cycle.reachedAge = kept * good + defective;
        break;
      }
      const team = this.asset.teams[choices[index]];
      inspect(cycle, team, kept * good, defective);
      kept *= 1 - team.falsePositive;
      missed = defective * team.falseNegative;
      lastGood = good;
      lastGoodTime = goodTime;
      lastLatent = latent;
    }
    // Defective units fail at `rate`, so the time spent defective is the failures over the rate.
    cycle.length += cycle.failed / rate;
    return settle(cycle, this.asset, choices);
  }

  /** What depends on one gap alone. It stays on the tape: the next plan often has the same times. */
  private readGaps({ inspections: { times }, replaceAt }: Schedule): void {
    const count = times.length;
    if (this.tape.length <= STRIDE * count) this.tape = new Float64Array(STRIDE * (2 * count + 1));
    const { tape, table, rate } = this;
    let lastTime = 0;
    for (let index = 0, at = 0; index <= count; index++, at += STRIDE) {
      const time = index < count ? times[index] : replaceAt;
      if (tape[at + TIME] !== time || tape[at + LAST_TIME] !== lastTime) {
        tape[at + TIME] = time;
        tape[at + LAST_TIME] = lastTime;
        tape[at + DECAY] = decayOver(rate * (time - lastTime));
        table.readInto(tape, at);
      }
      lastTime = time;
    }
  }

  /**
   * The adjoint pass. `before` and `after` are the prices of a defective unit on either side of an
   * inspection. Putting the inspection off lets the flows before it run on, in place of those after.
   */
  gradient(schedule: Schedule, prices: Prices, slopes: Schedule): void {
    this.expected(schedule);
    const { tape, rate } = this;
    const { choices } = schedule.inspections;
    const leftToFail = prices.failed + prices.time / rate;
    let at = STRIDE * choices.length;
    let before = prices.reachedAge;
    slopes.replaceAt =
      prices.time * tape[at + KEPT] * tape[at + SURVIVAL] +
      rate * tape[at + DEFECTIVE] * (leftToFail - before);
    for (let index = choices.length - 1; index >= 0; index--) {
      const team = this.asset.teams[choices[index]];
      const after = leftToFail + tape[at + DECAY] * (before - leftToFail);
      before = prices.onDefective(team) + team.falseNegative * after;
      at -= STRIDE;
      const failing = leftToFail - before - team.falseNegative * (leftToFail - after);
      const arising = before - (1 - team.falsePositive) * after - prices.onGood(team);
      slopes.inspections.times[index] =
        prices.time * team.falsePositive * tape[at + KEPT] * tape[at + SURVIVAL] +
        rate * tape[at + DEFECTIVE] * failing +
        tape[at + KEPT] * tape[at + DENSITY] * arising;
    }
  }
}

/** The first five are in the order of `readInto`. */
const TIME = 0;
const SURVIVAL = 1;
const GOOD_TIME = 2;
const LATENT = 3;
const DENSITY = 4;
const LAST_TIME = 5;
const DECAY = 6;
const KEPT = 7;
const DEFECTIVE = 8;
const STRIDE = 9;
