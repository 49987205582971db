import { Z } from '../estimates';
import { type FailureRecords, type InspectionRecords, OUTCOME, type Records } from '../records';
import { ceiling, gridOf, nearest } from './grid';

/** Survival as the records show it, with no distribution assumed. */
export interface EmpiricalSurvival {
  readonly method: 'Kaplan-Meier' | 'Turnbull';
  /** With late entry, too few units were seen before this age: survival is of those that reach it. */
  readonly from: number;
  /** The greatest age in the records. */
  readonly to: number;
  /** Survival just after each age at which it falls; for Kaplan-Meier, with a pointwise 95 % band. */
  readonly steps: readonly {
    readonly age: number;
    readonly survival: number;
    readonly band?: readonly [number, number];
  }[];
}

/** Failures in a cell after `first`, up to `last`. Cell i is the ages above grid[i - 1], to grid[i]. */
interface Span {
  readonly first: number;
  readonly last: number;
  count: number;
}

interface Table {
  /** By cell, the units known to have failed in it, and known to have been at risk in it. */
  readonly failed: Float64Array;
  readonly atRisk: Float64Array;
  readonly spans: readonly Span[];
}

/** An estimate starts once this many units are at risk, or a quarter of the most that ever are. */
const ENOUGH_AT_RISK = 10;
const MOST_ITERATIONS = 2000;
/** A smaller hazard is what the iteration has not yet taken to 0. */
const RESIDUE = 1e-7;

/** For inspection records, that of the time to defect. */
export function empiricalSurvival(given: Records): EmpiricalSurvival {
  const records = given.kind === 'failures' ? given : defectsOf(given);
  const grid = gridOf(records);
  const table = tabulate(records, grid);
  const { lower, upper, count } = records;
  const isExact = upper.every((age, row) => age === Infinity || age === lower[row] || !count[row]);
  const { hazards, atRisk } = turnbull(table);

  const enough = Math.min(ENOUGH_AT_RISK, Math.max(...atRisk) / 4);
  const start = atRisk.findIndex((units, cell) => cell > 0 && units >= enough);
  const steps = [];
  let [survival, variance] = [1, 0];
  for (let cell = start; cell < grid.length && survival > 0; cell++) {
    const hazard = hazards[cell];
    if (!(hazard > RESIDUE)) continue;
    survival *= hazard > 1 - RESIDUE ? 0 : 1 - hazard;
    // Greenwood's variance, on the scale log(-log S).
    variance += hazard / (1 - hazard) / atRisk[cell];
    const power = Math.exp((Z * Math.sqrt(variance)) / -Math.log(survival));
    const band = [survival ** power, survival ** (1 / power)] as const;
    steps.push({ age: grid[cell], survival, ...(isExact && survival > 0 && { band }) });
  }
  const method = isExact ? 'Kaplan-Meier' : 'Turnbull';
  return { method, from: grid[start - 1], to: grid[grid.length - 1], steps };
}

/**
 * A defect arose after the last inspection that found nothing, and before the next. After a failure
 * there is no next, so it is taken to be as long after as the one before. The failure's own age would
 * not do: it would draw all the defects of an interval to before its earliest failure.
 */
function defectsOf({ end, outcome, count, passed, offsets }: InspectionRecords): FailureRecords {
  const passedAt = (row: number, back: number) =>
    offsets[row + 1] - back >= offsets[row] ? passed[offsets[row + 1] - back] : 0;
  const firsts = end
    .map((_, row) => (passedAt(row, 1) > 0 ? passed[offsets[row]] : 0))
    .filter(Boolean);
  const usualFirst = firsts.sort().at(firsts.length >> 1) ?? 0;
  const upper = end.map((age, row) => {
    if (outcome[row] !== OUTCOME.failed) return outcome[row] === OUTCOME.running ? Infinity : age;
    return Math.max(age, 2 * passedAt(row, 1) - passedAt(row, 2) || usualFirst);
  });
  const lower = end.map((_, row) => passedAt(row, 1));
  return { kind: 'failures', lower, upper, entry: new Float64Array(end.length), count };
}

function tabulate({ lower, upper, entry, count }: FailureRecords, grid: readonly number[]): Table {
  const failed = new Float64Array(grid.length);
  const changes = new Float64Array(grid.length + 1);
  const spans = new Map<number, Span>();
  count.forEach((units, row) => {
    if (units === 0) return;
    // The last cell in which the unit is known to have been at risk.
    let known = nearest(grid, Math.max(lower[row], entry[row]));
    let entered = nearest(grid, entry[row]);
    if (upper[row] < Infinity) {
      const isExact = lower[row] === upper[row];
      const last = Math.max(1, (isExact ? ceiling : nearest)(grid, upper[row]));
      entered = Math.min(entered, last - 1);
      if (isExact || known >= last - 1) failed[(known = last)] += units;
      else {
        const key = known * grid.length + last;
        spans.set(key, { first: known, last, count: units + (spans.get(key)?.count ?? 0) });
      }
    }
    changes[entered + 1] += units;
    changes[known + 1] -= units;
  });
  let units = 0;
  return {
    failed,
    atRisk: failed.map((_, cell) => (units += changes[cell])),
    spans: [...spans.values()],
  };
}

/**
 * Turnbull's self-consistent estimate, as a hazard in each cell, which lets units enter late.
 * Each round shares out the failures of a span among its cells. With no spans it is Kaplan-Meier.
 */
function turnbull(table: Table): { hazards: Float64Array; atRisk: Float64Array } {
  // Failures lose nothing by moving later, until a span ends or units enter.
  const hazards = table.failed.map((failed, cell) =>
    failed > 0 || table.atRisk[cell + 1] > table.atRisk[cell] ? 0.01 : 0,
  );
  for (const { last } of table.spans) hazards[last] = 0.01;
  const atRisk = table.atRisk.slice();
  for (let round = 0, change = 1; round < MOST_ITERATIONS && change > 1e-9; round++) {
    let alive = 1;
    const survival = hazards.map((hazard) => (alive *= Math.max(1 - hazard, RESIDUE)));
    const [weights, beyond] = [0, 1].map(() => new Float64Array(hazards.length + 1));
    for (const { first, last, count } of table.spans) {
      const weight = count / (survival[first] - survival[last]);
      if (!Number.isFinite(weight)) continue;
      weights[first + 1] += weight;
      weights[last + 1] -= weight;
      beyond[first + 1] += weight * survival[last];
      beyond[last + 1] -= weight * survival[last];
    }
    change = 0;
    for (let cell = 1, weight = 0, outliving = 0; cell < hazards.length; cell++) {
      weight += weights[cell];
      outliving += beyond[cell];
      const failed = table.failed[cell] + weight * (survival[cell - 1] - survival[cell]);
      atRisk[cell] = table.atRisk[cell] + weight * survival[cell - 1] - outliving;
      const hazard = atRisk[cell] > 1e-9 ? Math.min(1, Math.max(0, failed / atRisk[cell])) : 0;
      change = Math.max(change, Math.abs(hazard - hazards[cell]));
      hazards[cell] = hazard;
    }
  }
  return { hazards, atRisk };
}
