import type { Random } from '@maintopt/numerics';
import { TIE } from './limits';
import type { Asset, StateMatrix } from './parameters';

/** The level of a unit that needs no repair. The others count from 0. */
export const GOOD = -1;

/** The source of the level that an inspection finds. */
export interface Deterioration {
  /** The level of a unit that is working at `age` and would fail at `life`. */
  levelAt(age: number, life: number, random: Random): number;
  /** The ages at which the levels begin, where the source says. */
  onsets(life: number): number[];
}

export function deteriorationOf({ levels, stateMatrix }: Asset): Deterioration {
  return stateMatrix
    ? new ByStateMatrix(
        stateMatrix,
        levels.map(({ name }) => name),
      )
    : new ByLifeFraction(levels.flatMap(({ fromLifeFraction }) => fromLifeFraction ?? []));
}

class ByLifeFraction implements Deterioration {
  private readonly fractions: readonly number[];

  constructor(fractions: readonly number[]) {
    this.fractions = fractions.map((fraction) => fraction * (1 - TIE));
  }

  levelAt(age: number, life: number): number {
    const { fractions } = this;
    let level = GOOD;
    while (level + 1 < fractions.length && age >= fractions[level + 1] * life) level++;
    return level;
  }

  onsets(life: number): number[] {
    return this.fractions.map((fraction) => fraction * life);
  }
}

/**
 * Each inspection draws its finding afresh. The chances are linear between the given ages, start
 * from a good unit at age 0 unless that age is given, and stay as they are after the last.
 */
class ByStateMatrix implements Deterioration {
  private readonly ages: readonly number[];
  /** By level and age: the chance of that level or a worse one. */
  private readonly atLeast: readonly (readonly number[])[];

  constructor({ ages, probabilities }: StateMatrix, names: readonly string[]) {
    const start = ages[0] > 0 ? [0] : [];
    const rows = names.map((name) => [...start, ...probabilities[name]]);
    this.ages = [...start, ...ages];
    this.atLeast = rows.map((row, level) =>
      row.map((_, column) => rows.slice(level).reduce((sum, worse) => sum + worse[column], 0)),
    );
  }

  levelAt(age: number, _life: number, random: Random): number {
    const { ages, atLeast } = this;
    const left = this.columnBefore(age);
    const right = Math.min(left + 1, ages.length - 1);
    const share = right === left ? 0 : (age - ages[left]) / (ages[right] - ages[left]);
    const luck = random.uniform();
    let level = GOOD;
    for (const row of atLeast) {
      if (luck >= row[left] + share * (row[right] - row[left])) break;
      level++;
    }
    return level;
  }

  onsets(): number[] {
    return [];
  }

  private columnBefore(age: number): number {
    let [low, high] = [0, this.ages.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.ages[middle] <= age) low = middle;
      else high = middle;
    }
    return low;
  }
}
