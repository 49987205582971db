import { copyPoint, type Outcome, type Point, type Sequence } from '@maintopt/core';
import { createRandom } from '@maintopt/numerics';
import { demand, isClose, show } from '../demand';
import type { Specimen } from './specimen';

const HISTORIES = 20_000;
const RANDOM_PLANS = 5;
/** A right formula misses by this many standard errors less than once in a million. */
const ERRORS = 5;
/** An event may be expected this often and still not be seen, which no standard error shows. */
const UNSEEN = 14;

interface Tally {
  mean: number;
  squares: number;
  largest: number;
}

const amountsOf = ({ checked }: Specimen) => [
  ...new Set(Object.values(checked.metrics).flatMap(({ of, per }) => (per ? [of, per] : [of]))),
];

/** Welford's running mean and sum of squared deviations, for each amount. */
function simulate(specimen: Specimen, plan: unknown, histories: number): Record<string, Tally> {
  const tallies = amountsOf(specimen).map((amount): [string, Tally] => [
    amount,
    { mean: 0, squares: 0, largest: 0 },
  ]);
  const random = createRandom(2);
  for (let count = 1; count <= histories; count++) {
    const outcome = specimen.model.simulate(plan, random.stream(count));
    for (const [amount, tally] of tallies) {
      const step = outcome[amount] - tally.mean;
      tally.mean += step / count;
      tally.squares += step * (outcome[amount] - tally.mean);
      tally.largest = Math.max(tally.largest, Math.abs(outcome[amount]));
    }
  }
  return Object.fromEntries(tallies);
}

/** How much one rare event might add to an amount: the most seen of it, or else of one like it. */
function eventSize({ checked }: Specimen, amount: string, seen: Record<string, Tally>[]): number {
  const most = (name: string) => Math.max(...seen.map((tallies) => tallies[name].largest));
  const metrics = Object.values(checked.metrics);
  const own = metrics.find(({ of }) => of === amount);
  if (most(amount) > 0 || !own) return most(amount);
  const alike = metrics.filter(({ unit, per }) => unit === own.unit && per === own.per);
  const unitless = !own.per && (own.unit === 'probability' || own.unit === 'count');
  return Math.max(unitless ? 1 : 0, ...alike.map(({ of }) => most(of)));
}

export function demandExactMatchesSimulation(specimen: Specimen): void {
  const { model, title, host } = specimen;
  if (!model.exact) return;
  const histories = host.options.histories ?? HISTORIES;
  const plans = specimen.plans(RANDOM_PLANS);
  const seen = plans.map((plan) => simulate(specimen, plan, histories));
  plans.forEach((plan, index) => {
    const expected = model.exact?.(plan) as Outcome;
    for (const [amount, { mean, squares }] of Object.entries(seen[index])) {
      const error = Math.sqrt(squares) / histories;
      const allowed = ERRORS * error + (UNSEEN * eventSize(specimen, amount, seen)) / histories;
      demand(
        expected[amount] === mean || Math.abs(expected[amount] - mean) <= allowed,
        () =>
          `In ${title}, under the plan ${show(plan)}, exact gives "${amount}" as ${show(expected[amount])}, but simulate averages ${show(mean)} ± ${error.toPrecision(2)} over ${histories} histories. One of them is wrong: exact must return the expected value of each amount.`,
      );
    }
  });
}

export function demandShortcutsMatchExact(specimen: Specimen): void {
  const { model, title } = specimen;
  if (!model.exact) {
    demand(
      !model.exactAt && !model.gradientAt,
      () => 'exactAt and gradientAt are used only beside exact. Add it.',
    );
    return;
  }
  const exact = (point: Point) => ({ ...model.exact?.(model.toPlan(point)) });
  const points = specimen.points(10);
  for (const point of points) {
    const expected = exact(point);
    const found = { ...(model.exactAt?.(point) ?? expected) };
    for (const amount of amountsOf(specimen)) {
      demand(
        isClose(found[amount], expected[amount], 1e-7),
        () =>
          `In ${title}, at ${show(point)}, exactAt gives "${amount}" as ${show(found[amount])}, but exact(toPlan(point)) gives ${show(expected[amount])}.`,
      );
    }
  }
  if (!model.gradientAt) return;
  for (const amount of amountsOf(specimen)) {
    const valueAt = (point: Point) => exact(point)[amount];
    // An amount that is all but 0 at one point still has the rounding of its usual size.
    const rounding = 1e-11 * Math.max(...points.map((point) => Math.abs(valueAt(point))));
    for (const point of points) demandSlopes(specimen, point, amount, valueAt, rounding);
  }
}

/** Each slope must lie between the differences to its left and right: that allows for a kink. */
function demandSlopes(
  { model, space, title }: Specimen,
  point: Point,
  amount: string,
  valueAt: (point: Point) => number,
  rounding: number,
): void {
  const slopes = copyPoint(point);
  model.gradientAt?.(point, { [amount]: 1 }, slopes);
  const value = valueAt(point);
  for (const { name, index } of space.coordinates(point)) {
    const read = (from: Point) =>
      index === undefined ? (from[name] as number) : (from[name] as Sequence).times[index];
    const step = 1e-5 * read(point);
    const moved = [-step, step].map((by) => {
      const to = copyPoint(point);
      if (index === undefined) to[name] = read(point) + by;
      else (to[name] as Sequence).times[index] += by;
      return to;
    });
    if (step === 0 || !moved.every((each) => space.contains(each))) continue;
    const changes = [value - valueAt(moved[0]), valueAt(moved[1]) - value];
    const slack = 1e-3 * Math.abs(changes[0]) + 1e-9 * Math.abs(value) + rounding;
    const change = read(slopes) * step;
    demand(
      change >= Math.min(...changes) - slack && change <= Math.max(...changes) + slack,
      () =>
        `In ${title}, at ${show(point)}, gradientAt gives ${show(read(slopes))} as the slope of "${amount}" by ${name}${index === undefined ? '' : `[${index}]`}, but exact has a slope of ${show(changes[1] / step)}.`,
    );
  }
}
