import { gaussLegendre } from '@maintopt/numerics';
import { type Curve, logSum } from '../models/family';
import { OUTCOME } from '../records';
import { type Evidence, neighbours, sum } from './evidence';

/** What happened to `count` units. Ages are positive, and `passed` is before a defect or a failure. */
export interface History {
  readonly passed: readonly number[];
  readonly end: number;
  readonly outcome: number;
  count: number;
}

/** The most histories of each outcome in the rough likelihood, and in the sketch. */
const [MOST_ROUGH, MOST_SKETCHED] = [100, 30];
/** Past this many numbers, nodes are worked out afresh each time. */
const MOST_KEPT = 1e7;
/** A defect that inspections missed with a smaller chance than this is left out. */
const LEAST_CHANCE = 1e-7;
/** A node is its age, the log of that, the delay from there to the end, its log, and the log weight. */
const STRIDE = 5;

/** `miss` is the chance that an inspection misses a defect. */
export function inspectionEvidence(histories: readonly History[], miss: number): Evidence {
  const few = representatives(histories, MOST_ROUGH);
  const events = few.filter(({ outcome }) => outcome !== OUTCOME.running);
  const exposure = sum(histories.map(({ end, count }) => end * count));
  let sketched: Evidence['rough'] | undefined;
  const sketch: Evidence['rough'] = (curves) =>
    (sketched ??= likelihood(representatives(few, MOST_SKETCHED), miss, 0.7))(curves);

  const at = (fineness: number): Evidence => {
    let finer: Evidence | undefined;
    return {
      rough: likelihood(few, miss, fineness),
      full: few.length < histories.length ? likelihood(histories, miss, fineness) : undefined,
      sketch,
      events: {
        logAges: events.map(({ end, passed }) => Math.log((end + (passed.at(-1) ?? 0)) / 2)),
        counts: events.map(({ count }) => count),
        sharp: events.length,
        logChances: (curves) =>
          events.map((history) => logChance(history, nodesOf(history, miss, fineness), curves)),
      },
      exposure,
      finer: () => (finer ??= at(2 * fineness)),
    };
  };
  return at(1);
}

/** `fineness` multiplies the number of nodes in each integral. */
function likelihood(histories: readonly History[], miss: number, fineness: number) {
  const kept: number[][] = [];
  let [room, calls] = [MOST_KEPT, 0];
  return (curves: readonly Curve[]): number => {
    calls++;
    return histories.reduce((total, history, row) => {
      const nodes = kept.at(row) ?? nodesOf(history, miss, fineness);
      // The finest nodes only check each result, so they are not worth their memory.
      if (calls > 10 * (fineness - 1) && row === kept.length && room > 0) {
        room -= nodes.length;
        kept.push(nodes);
      }
      return total + history.count * logChance(history, nodes, curves);
    }, 0);
  };
}

/**
 * The integral, over the age at which the defect arose, of its density, times the chance that every
 * inspection since then missed it, times the density or the survival of the delay up to the end.
 */
function logChance(
  { end, outcome }: History,
  nodes: readonly number[],
  [defect, delay]: readonly Curve[],
): number {
  const failed = outcome === OUTCOME.failed;
  // The sum is kept as a multiple of its first term, or of a far larger one, so it cannot underflow.
  let [unit, total] = [-Infinity, 0];
  for (let i = 0; i < nodes.length; i += STRIDE) {
    const term =
      nodes[i + 4] +
      defect.logDensity(nodes[i], nodes[i + 1]) +
      (failed
        ? delay.logDensity(nodes[i + 2], nodes[i + 3])
        : delay.logSurvival(nodes[i + 2], nodes[i + 3]));
    if (term > unit + 300) {
      total = total * Math.exp(unit - term) + 1;
      unit = term;
    } else if (term > unit - 40) total += Math.exp(term - unit);
  }
  const withDefect = unit + Math.log(total);
  if (outcome !== OUTCOME.running) return withDefect;
  return logSum(withDefect, defect.logSurvival(end, Math.log(end)));
}

/** Gauss's rule between each two inspections, crowded toward age 0 and a delay of 0: densities may be infinite there. */
function nodesOf({ passed, end, outcome }: History, miss: number, fineness: number): number[] {
  const nodes: number[] = [];
  const found = outcome === OUTCOME.defective ? 1 - miss : 1;

  /** Over a variable that runs from `low` to `high`, by its cube root. */
  const cover = (low: number, high: number, isAge: boolean, chance: number, size: number) => {
    // Where a defect was probably not missed, fewer nodes give the same error.
    const rule = gaussLegendre(Math.ceil(fineness * size * chance ** 0.15));
    const [from, to] = [Math.cbrt(low), Math.cbrt(high)];
    const half = (to - from) / 2;
    rule.nodes.forEach((node, index) => {
      const root = from + half * (node + 1);
      const value = root * root * root;
      const [age, delay] = isAge ? [value, end - value] : [end - value, value];
      const weight = found * chance * 3 * root * root * half * rule.weights[index];
      nodes.push(age, Math.log(age), delay, Math.log(delay), Math.log(weight));
    });
  };

  for (let index = passed.length, chance = 1; index >= 0 && chance >= LEAST_CHANCE; index--) {
    let from = index > 0 ? passed[index - 1] : 0;
    const to = index < passed.length ? passed[index] : end;
    if (from < to / 4) {
      cover(from, to / 2, true, chance, 7);
      from = to / 2;
    }
    const size = 3 + (5 * (to - from)) / to + (4 * (to - from)) / (end - from);
    if (to > from) cover(end - to, end - from, false, chance, size);
    chance *= miss;
  }
  return nodes;
}

/** One history for each group that ended alike, at about the same age and as long after an inspection. */
function representatives(histories: readonly History[], most: number): History[] {
  return Object.values(OUTCOME).flatMap((outcome) => {
    const alike = histories.filter((history) => history.outcome === outcome);
    if (alike.length <= most) return alike;
    const places = alike.map(
      ({ end, passed }) => [Math.log(end), Math.sqrt(1 - (passed.at(-1) ?? 0) / end)] as const,
    );
    return neighbours(alike.length, (row) => places[row], most).map((rows) => {
      const count = sum(rows.map((row) => alike[row].count));
      const [a, b] = [0, 1].map(
        (axis) => sum(rows.map((row) => places[row][axis] * alike[row].count)) / count,
      );
      const offCentre = (row: number) => Math.hypot(places[row][0] - a, places[row][1] - b);
      const central = rows.reduce((best, row) => (offCentre(row) < offCentre(best) ? row : best));
      return { ...alike[central], count };
    });
  });
}
