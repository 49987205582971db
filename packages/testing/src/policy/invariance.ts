import { createRandom } from '@maintopt/numerics';
import { demand, isAlike, isClose, show } from '../demand';
import { convert, inWords, MARK_UNITS, rescale, SCALES, type Schema } from '../units';
import { Specimen } from './specimen';

const HISTORIES = 50;
const ROUNDING = 1e-6;

export function demandUnitsDoNotMatter(specimen: Specimen): void {
  const { host, problem, checked } = specimen;
  const schema = host.app.schema(problem.policy) as Schema;
  const { policy, parameters } = problem;
  for (const scale of SCALES) {
    const scaled = <T>(part: T) => rescale(part, schema, scale);
    const title = `${specimen.title} with ${inWords(scale)}`;
    const other = new Specimen(host, scaled({ policy, parameters }), title);

    for (const plan of specimen.plans(3)) {
      const theirs = other.checked.policy.plan.parse(scaled({ plan }).plan);
      const [before, after] = [figuresOf(specimen, plan), figuresOf(other, theirs)];
      before.forEach(({ name, by, value }, index) => {
        const expected = convert(value, checked.metrics[name].unit, scale);
        const found = after[index].value;
        const negligible =
          Math.abs(found - expected) <
          1e-12 * convert(largestLike(before, index), checked.metrics[name].unit, scale);
        demand(
          negligible || isClose(found, expected, ROUNDING) || (isNaN(found) && isNaN(expected)),
          () =>
            `In ${title}, under the plan ${show(theirs)}, "${name}" by ${by} is ${show(found)}, not ${show(expected)}. Check that the metric's unit is ${checked.metrics[name].unit}. ${MARK_UNITS}`,
        );
      });
    }

    const points = other.points(20);
    specimen.points(20).forEach((point, index) => {
      const { plan } = scaled({ plan: specimen.model.toPlan(point) });
      const found = checked.policy.plan.parse(other.model.toPlan(points[index]));
      demand(
        isAlike(checked.policy.plan.parse(plan), found, ROUNDING),
        () =>
          `In ${title}, the space holds ${show(found)} in place of ${show(plan)}. Its bounds must scale with the parameters: take them from ageRange(lifetime).`,
      );
    });
  }
}

interface Figure {
  readonly name: string;
  readonly unit: string;
  readonly by: string;
  readonly value: number;
}

/** A share of a total may be pure rounding, so it is judged against that total too. */
function largestLike(figures: readonly Figure[], index: number): number {
  const alike = figures.filter(
    ({ unit, value }) => unit === figures[index].unit && Number.isFinite(value),
  );
  return Math.max(0, ...alike.map(({ value }) => Math.abs(value)));
}

/** Every metric, by formula and on a few fixed histories. */
function figuresOf({ host, model, checked }: Specimen, plan: unknown): Figure[] {
  return ['exact', 'simulation'].flatMap((by) => {
    const evaluator = host.catalog.evaluator(by);
    const taken = Object.entries(checked.metrics).filter(
      ([, metric]) => !evaluator.refuses?.(model, [metric]),
    );
    if (taken.length === 0) return [];
    const estimate = evaluator
      .open(
        model,
        taken.map(([, metric]) => metric),
        createRandom(1),
      )
      .ofPlan(plan);
    estimate.sample?.growTo(HISTORIES);
    return taken.map(([name, { unit }], index) => ({
      name,
      unit,
      by,
      value: estimate.value(index),
    }));
  });
}

export function demandSeedFixesResult(specimen: Specimen): void {
  const { host, problem, title } = specimen;
  const plans = specimen.plans(3);
  const outcomes = ({ model }: Specimen, plan: unknown) => [
    ...Array.from({ length: HISTORIES }, (_, seed) => ({
      ...model.simulate(plan, createRandom(seed)),
    })),
    { ...model.exact?.(plan) },
  ];
  const first = plans.map((plan) => outcomes(specimen, plan));
  // Another model and another order: what one call leaves behind must not reach the next.
  const fresh = new Specimen(host, problem, title);
  for (let index = plans.length - 1; index >= 0; index--) {
    outcomes(fresh, plans[index]).forEach((outcome, at) => {
      demand(
        isAlike(outcome, first[index][at], 1e-12),
        () =>
          `In ${title}, under the plan ${show(plans[index])}, the same call gave ${show(first[index][at])} and then ${show(outcome)}. Take all chance from "random", never from Math.random or the clock, and keep no state between calls.`,
      );
    });
  }
}
