import type { Course, Tally } from '@maintopt/core';
import type { Grid } from './grid';
import { isOverdue, ROUNDING } from './next-action';

/** Inspections, preventive replacements, failures and spend. */
const AMOUNTS = 4;
/** Among so few units, the formulas' own error would pass for events. */
const TOO_FEW = 1e-7;
const NEGLIGIBLE = 1e-12;

const NEW: Tally = { running: 1, inspections: 0, preventive: 0, failures: 0, cost: 0 };

/**
 * What units of known ages, all under one plan, are expected to need in each period.
 *
 * A unit's present cycle, and those that follow it by planned replacement alone, begin at known
 * times, and are read from the course exactly. Any other renewal is put in the middle of its cell of
 * time, and the renewal equation carries those forward.
 */
export class Renewals {
  /** By period, then by amount. */
  private readonly amounts: Float64Array;
  /** The unplanned renewals in each cell. */
  private readonly renewed: Float64Array;
  /** A whole cycle up to the planned replacement, and with it. */
  private readonly last: Tally;
  private readonly whole: Tally;

  constructor(
    private readonly course: Course,
    private readonly grid: Grid,
  ) {
    this.amounts = new Float64Array(AMOUNTS * grid.ends.length);
    this.renewed = new Float64Array(grid.ends[grid.ends.length - 1]);
    const last = (this.last = { ...course.until(course.replaceAt) });
    this.whole = {
      ...last,
      preventive: last.preventive + last.running,
      cost: last.cost + last.running * course.replacementCost,
    };
  }

  /** Adds units of one age. False, and adds nothing, if next to none lives to that age. */
  add(age: number, units: number): boolean {
    const { replaceAt, replacementCost } = this.course;
    let start = -age;
    let weight = units;
    if (isOverdue(age, replaceAt)) {
      this.book(0, units, NEW, { ...NEW, preventive: 1, cost: replacementCost });
      start = 0;
    } else {
      const { running } = this.before(age);
      if (!(running >= TOO_FEW)) return false;
      weight /= running;
    }
    const end = this.grid.origin + this.renewed.length * this.grid.width;
    for (; start < end && weight > NEGLIGIBLE * units; start += replaceAt) {
      this.follow(start, weight);
      weight *= this.last.running;
    }
    return true;
  }

  /** By period, then by amount. Call it once, when all units are added. */
  conclude(): Float64Array {
    const { renewed, amounts } = this;
    const { ends } = this.grid;
    const { chances, tallies } = this.kernel();
    for (let cell = 0; cell < renewed.length; cell++) {
      let sum = renewed[cell];
      const reach = Math.min(cell, chances.length - 1);
      for (let lag = 1; lag <= reach; lag++) sum += renewed[cell - lag] * chances[lag];
      renewed[cell] = sum / (1 - chances[0]);
    }
    for (let cell = 0, period = 0; cell < renewed.length; cell++) {
      while (ends[period] <= cell) period++;
      let from = NEW;
      for (let at = period; at < ends.length && from !== tallies[tallies.length - 1]; at++) {
        const to = tallies[Math.min(ends[at] - 1 - cell, tallies.length - 1)];
        this.book(at, renewed[cell], from, to);
        from = to;
      }
    }
    return amounts;
  }

  /** Books one cycle that begins at a known time, which may be past. */
  private follow(start: number, weight: number): void {
    const { renewed } = this;
    const { origin, width, ends } = this.grid;
    // One cell early, since a start on a cell's edge may be rounded to either side.
    const first = Math.max(0, Math.floor((start - origin) / width) - 1);
    let from = this.before(origin + first * width - start);
    for (let cell = first, period = 0; cell < renewed.length && from !== this.whole; cell++) {
      while (ends[period] <= cell) period++;
      const to = this.before(origin + (cell + 1) * width - start);
      renewed[cell] += weight * (from.running - to.running);
      this.book(period, weight, from, to);
      from = to;
    }
  }

  /** For a cycle from the middle of a cell, by the cells since: its chance to end, and its tally. */
  private kernel(): { chances: number[]; tallies: Tally[] } {
    const { last, whole } = this;
    const { width } = this.grid;
    const { replaceAt, replacementCost } = this.course;
    const chances: number[] = [];
    const tallies: Tally[] = [];
    for (let lag = 0, left = 1; lag < this.renewed.length && left > NEGLIGIBLE; lag++) {
      const reached = this.before((lag + 0.5) * width);
      const tally = reached === whole ? last : reached;
      // Two cells share the planned replacement, so that the cycle keeps its mean length.
      const planned = last.running * Math.min(1, Math.max(0, lag + 1 - replaceAt / width));
      chances.push(left - (tally.running - planned));
      left = tally.running - planned;
      tallies.push({
        running: left,
        inspections: tally.inspections,
        preventive: tally.preventive + planned,
        failures: tally.failures,
        cost: tally.cost + planned * replacementCost,
      });
    }
    return { chances, tallies };
  }

  /** The cycle strictly before an age. Its `running` does not fall at the planned replacement. */
  private before(age: number): Tally {
    if (age <= ROUNDING * this.grid.width) return NEW;
    if (isOverdue(age, this.course.replaceAt)) return this.whole;
    return this.course.until(age * (1 - ROUNDING));
  }

  private book(period: number, weight: number, from: Tally, to: Tally): void {
    const { amounts } = this;
    const at = AMOUNTS * period;
    amounts[at] += weight * (to.inspections - from.inspections);
    amounts[at + 1] += weight * (to.preventive - from.preventive);
    amounts[at + 2] += weight * (to.failures - from.failures);
    amounts[at + 3] += weight * (to.cost - from.cost);
  }
}
