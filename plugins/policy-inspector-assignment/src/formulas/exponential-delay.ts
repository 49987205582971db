import { ExponentialDelayTable } from '@maintopt/numerics';
import { type Cycle, emptyCycle, settle } from '../cycle';
import type { Asset } from '../parameters';
import type { Schedule } from '../plan';
import type { Prices } from '../prices';
import type { Formulas } from './formulas';

/** A row of the tape. Its first five numbers are those of `readRows`. */
const enum Row {
  Time,
  Good,
  GoodTime,
  Latent,
  Decay,
  Kept,
  Defective,
  Size,
}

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
  /** What `expected` met at each time, for the backward pass: a row each. */
  private tape = new Float64Array(0);

  constructor(
    private readonly asset: Asset,
    readonly rate: number,
  ) {
    this.table = new ExponentialDelayTable(asset.timeToDefect, rate);
  }

  /** The sums stay in local variables, which the compiler keeps in registers. */
  expected(schedule: Schedule): Cycle {
    const tape = this.readTimes(schedule);
    const { cycle, asset } = this;
    const { choices } = schedule.inspections;
    const { teams } = asset;
    let kept = 1;
    let missed = 0;
    let lastGood = 1;
    let lastGoodTime = 0;
    let lastLatent = 0;
    let failed = 0;
    let length = 0;
    let inspections = 0;
    let inspectionCost = 0;
    let falseAlarm = 0;
    let defectFound = 0;
    for (let index = 0, at = 0; ; index++, at += Row.Size) {
      const good = tape[at + Row.Good];
      const goodTime = tape[at + Row.GoodTime];
      const latent = tape[at + Row.Latent];
      const met = kept * latent + tape[at + Row.Decay] * (missed - kept * lastLatent);
      const defective = met > 0 ? met : 0;
      const sound = good > 0 ? kept * good : 0;
      failed += missed + kept * (lastGood - good) - defective;
      length += kept * (goodTime - lastGoodTime);
      tape[at + Row.Kept] = kept;
      tape[at + Row.Defective] = defective;
      if (index === choices.length) {
        cycle.reachedAge = sound + defective;
        break;
      }
      const team = teams[choices[index]];
      missed = defective * team.falseNegative;
      inspections += sound + defective;
      inspectionCost += team.inspectionCost * (sound + defective);
      falseAlarm += team.falsePositive * sound;
      defectFound += defective - missed;
      kept *= 1 - team.falsePositive;
      lastGood = good;
      lastGoodTime = goodTime;
      lastLatent = latent;
    }
    cycle.failed = failed;
    // Defective units fail at `rate`, so the time spent defective is the failures over the rate.
    cycle.length = length + failed / this.rate;
    cycle.inspections = inspections;
    cycle.inspectionCost = inspectionCost;
    cycle.falseAlarm = falseAlarm;
    cycle.defectFound = defectFound;
    return settle(cycle, asset, choices);
  }

  private readTimes({ inspections: { times }, replaceAt }: Schedule): Float64Array {
    const count = times.length;
    if (this.tape.length <= Row.Size * count)
      this.tape = new Float64Array(Row.Size * (2 * count + 1));
    const { tape } = this;
    for (let index = 0; index < count; index++) tape[Row.Size * index] = times[index];
    tape[Row.Size * count] = replaceAt;
    this.table.readRows(tape, count + 1, Row.Size);
    return tape;
  }

  /**
   * The adjoint pass. `before` and `after` are the prices of a defective unit on either side of an
   * inspection. Putting the inspection off lets the flows before it run on, in place of those after.
   */
  gradient(schedule: Schedule, prices: Prices, slopes: Schedule): void {
    this.expected(schedule);
    const { tape, rate } = this;
    const { times, choices } = schedule.inspections;
    const leftToFail = prices.failed + prices.time / rate;
    let at = Row.Size * choices.length;
    let before = prices.reachedAge;
    slopes.replaceAt =
      prices.time * tape[at + Row.Kept] * tape[at + Row.Good] +
      rate * tape[at + Row.Defective] * (leftToFail - before);
    for (let index = choices.length - 1; index >= 0; index--) {
      const team = this.asset.teams[choices[index]];
      const after = leftToFail + tape[at + Row.Decay] * (before - leftToFail);
      before = prices.onDefective(team) + team.falseNegative * after;
      at -= Row.Size;
      const failing = leftToFail - before - team.falseNegative * (leftToFail - after);
      const arising = before - (1 - team.falsePositive) * after - prices.onGood(team);
      slopes.inspections.times[index] =
        prices.time * team.falsePositive * tape[at + Row.Kept] * tape[at + Row.Good] +
        rate * tape[at + Row.Defective] * failing +
        tape[at + Row.Kept] * this.table.read(times[index]).density * arising;
    }
  }
}
