import type { Curve } from '../models/family';
import type { FailureRecords } from '../records';
import { AgeList, type Ages, condense } from './ages';
import { type Evidence, neighbours, sum } from './evidence';

/** Failures known to lie between two ages. */
interface Spans {
  readonly lower: Ages;
  readonly upper: Ages;
}

/** The likelihood's terms, by kind. */
interface Terms {
  readonly failed: Ages;
  readonly survived: Ages;
  readonly entered: Ages;
  readonly before: Ages;
  readonly spans: Spans;
}

/** In a span narrower than this share of its age, the density is truer than a difference. */
const NARROW = 1e-7;
const MOST_SPANS = 600;

/** For records in which no failure is at age 0. */
export function failureEvidence({ lower, upper, entry, count }: FailureRecords): Evidence {
  const [failed, survived, entered, before] = [0, 1, 2, 3].map(() => new AgeList());
  const spans = new SpanList();
  let [constant, exposure] = [0, 0];
  for (let row = 0; row < count.length; row++) {
    const units = count[row];
    const from = Math.max(lower[row], entry[row]);
    const to = upper[row];
    if (units === 0 || (to === Infinity && from === entry[row])) continue;
    exposure += units * (to === Infinity ? from : (from + to) / 2);
    if (entry[row] > 0) entered.add(entry[row], units);
    if (to === Infinity) survived.add(from, units);
    else if (from === 0) before.add(to, units);
    else if (to - from > NARROW * to) spans.add(from, to, units);
    else {
      failed.add((from + to) / 2, units);
      if (to > from) constant += units * Math.log(to - from);
    }
  }
  const all: Terms = {
    failed: failed.done(),
    survived: survived.done(),
    entered: entered.done(),
    before: before.done(),
    spans: spans.done(),
  };
  const few: Terms = {
    failed: condense(all.failed),
    survived: condense(all.survived),
    entered: condense(all.entered),
    before: condense(all.before),
    spans: condenseSpans(all.spans),
  };
  const isCondensed = (Object.keys(all) as (keyof Terms)[]).some((key) => all[key] !== few[key]);
  const middles = few.spans.lower.logs.map((log, row) => (log + few.spans.upper.logs[row]) / 2);
  return {
    rough: ([curve]) => constant + logLikelihood(few, curve),
    full: isCondensed ? ([curve]) => constant + logLikelihood(all, curve) : undefined,
    events: {
      logAges: [...few.failed.logs, ...few.before.logs.map((log) => log - Math.LN2), ...middles],
      counts: [...few.failed.counts, ...few.before.counts, ...few.spans.lower.counts],
      sharp: few.failed.ages.length,
      logChances: ([curve]) => [
        ...few.failed.ages.map((age, row) => curve.logDensity(age, few.failed.logs[row])),
        ...few.before.ages.map((_, row) => logFall(0, logSurvivalAt(few.before, row, curve))),
        ...middles.map((_, row) => logSpan(few.spans, row, curve)),
      ],
    },
    exposure,
  };
}

function logLikelihood({ failed, survived, entered, before, spans }: Terms, curve: Curve): number {
  let total = logSurvivals(survived, curve) - logSurvivals(entered, curve);
  for (let row = 0; row < failed.ages.length; row++) {
    total += failed.counts[row] * curve.logDensity(failed.ages[row], failed.logs[row]);
  }
  for (let row = 0; row < before.ages.length; row++) {
    total += before.counts[row] * logFall(0, logSurvivalAt(before, row, curve));
  }
  for (let row = 0; row < spans.lower.ages.length; row++) {
    total += spans.lower.counts[row] * logSpan(spans, row, curve);
  }
  return total;
}

function logSurvivals(list: Ages, curve: Curve): number {
  let total = 0;
  for (let row = 0; row < list.ages.length; row++) {
    total += list.counts[row] * logSurvivalAt(list, row, curve);
  }
  return total;
}

const logSurvivalAt = ({ ages, logs }: Ages, row: number, curve: Curve) =>
  curve.logSurvival(ages[row], logs[row]);

const logSpan = ({ lower, upper }: Spans, row: number, curve: Curve) =>
  logFall(logSurvivalAt(lower, row, curve), logSurvivalAt(upper, row, curve));

/** log(e^from - e^to). */
const logFall = (from: number, to: number) =>
  to < from ? from + Math.log(-Math.expm1(to - from)) : -Infinity;

/** Gathers spans, and merges the tied ones for as long as they are few. */
class SpanList {
  private readonly columns: [number[], number[], number[]] = [[], [], []];
  private readonly places = new Map<number, Map<number, number>>();

  add(from: number, to: number, count: number): void {
    const [lower, upper, counts] = this.columns;
    if (counts.length < 20_000) {
      const places = this.places.get(from) ?? new Map<number, number>();
      const place = places.get(to);
      if (place !== undefined) return void (counts[place] += count);
      this.places.set(from, places.set(to, counts.length));
    }
    lower.push(from);
    upper.push(to);
    counts.push(count);
  }

  done(): Spans {
    const [lower, upper, counts] = this.columns.map((column) => new Float64Array(column));
    const listOf = (ages: Float64Array) => ({ ages, logs: ages.map(Math.log), counts });
    return { lower: listOf(lower), upper: listOf(upper) };
  }
}

/** Each group of like spans becomes its mean. */
function condenseSpans(all: Spans): Spans {
  const { lower, upper } = all;
  if (lower.ages.length <= MOST_SPANS) return all;
  // A span's width counts for less than its place: over a narrow one, it is only a factor.
  const place = (row: number) =>
    [upper.logs[row], Math.log1p(upper.logs[row] - lower.logs[row])] as const;
  const list = new SpanList();
  for (const rows of neighbours(lower.ages.length, place, MOST_SPANS)) {
    const count = sum(rows.map((row) => lower.counts[row]));
    const mean = ({ logs }: Ages) =>
      Math.exp(sum(rows.map((row) => logs[row] * lower.counts[row])) / count);
    list.add(mean(lower), mean(upper), count);
  }
  return list.done();
}
