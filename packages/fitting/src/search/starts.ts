import type { Random } from '@maintopt/numerics';
import { type Evidence, sum } from '../evidence/evidence';
import { weibullCurve } from '../models/curves';
import type { Point } from '../models/family';
import type { Form } from '../models/form';

/** The Weibull that fits best, and the log of the mean delay if there is one. Every start comes from it. */
export interface Anchor {
  readonly logScale: number;
  readonly shape: number;
  readonly logDelay: number;
}

/** The shares of the failures at which a start splits them between the two components. */
const SPLITS = [0.04, 0.15, 0.3, 0.5, 0.7, 0.88];

/** Members of the form that are like the anchor, or wider. The likeliest of them is the start. */
export function guesses(form: Form, { logScale, shape, logDelay }: Anchor): Point[] {
  return [1, 0.5, 0.1, 1e-2, 1e-4].map((share) =>
    withDelay(form, form.families[0].like(logScale, share * Math.min(shape, 60)), logDelay),
  );
}

/** A mixture's likelihood has many peaks, so the search starts from each of these. */
export function mixtureStarts(
  form: Form,
  { events }: Evidence,
  { logScale, shape, logDelay }: Anchor,
  random: Random,
): Point[] {
  const rows = events.logAges
    .map((logAge, row) => ({ logAge, count: events.counts[row] }))
    .sort((a, b) => a.logAge - b.logAge);
  const total = sum(events.counts);
  const logAgeAt = (share: number) => {
    let left = share * total;
    return (rows.find(({ count }) => (left -= count) <= 0) ?? rows[rows.length - 1]).logAge;
  };
  /** The Weibull of the failures between two shares, from their quantiles. */
  const part = (from: number, to: number) => {
    const [low, centre, high] = [0.15, 0.63, 0.9].map((at) => logAgeAt(from + at * (to - from)));
    return [centre, Math.log(Math.min(2.2 / (high - low), 6 * shape))];
  };
  const single = weibullCurve(logScale, Math.log(shape));
  const failedBy = (logAge: number) => -Math.expm1(single.logSurvival(Math.exp(logAge), logAge));
  const logOdds = (share: number) => {
    const weight = Math.min(Math.max(share * failedBy(logAgeAt(1)), 1e-6), 0.98);
    return Math.log(weight / (1 - weight));
  };

  const starts = SPLITS.map((split) => {
    const [lateScale, lateShape] = part(split, 1);
    const late = [Math.max(lateScale, logScale), Math.min(lateShape, Math.log(2.5 * shape))];
    return [...part(0, split), ...late, logOdds(split)];
  });
  starts.push([...form.families[0].like(logScale, shape)]);
  // With integrals, each start costs several times more.
  const randomStarts = form.delay ? 2 : 10;
  // A bump on a broad background, at places spread over the failures.
  for (let index = 0; index < randomStarts; index++) {
    const centre = logAgeAt((index + random.uniform()) / randomStarts);
    const bump = [centre, Math.log(shape) + 0.5 + 1.5 * random.uniform()];
    const broad = [logScale, Math.log(shape) - 0.3 * random.uniform()];
    starts.push([...bump, ...broad, logOdds(0.05 + 0.45 * random.uniform())]);
  }
  return starts.map((start) => withDelay(form, start, logDelay));
}

const withDelay = (form: Form, point: Point, logDelay: number): Point =>
  form.delay ? [...point, ...form.families[1].like(logDelay, 1)] : point;
