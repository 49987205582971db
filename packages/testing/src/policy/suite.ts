import { copyPoint, type Point } from '@maintopt/core';
import { createRandom } from '@maintopt/numerics';
import { demand, isAlike, isClose, isRecord, show, type Suite } from '../demand';
import type { Schema } from '../units';
import { demandExactMatchesSimulation, demandShortcutsMatchExact } from './formulas';
import { demandSeedFixesResult, demandUnitsDoNotMatter } from './invariance';
import { Specimen } from './specimen';

export const policySuite: Suite<Specimen> = {
  'its schemas are strict and described'({ host, problem }) {
    const { properties } = host.app.schema(problem.policy) as Schema;
    demandStrict(properties?.parameters, 'parameters');
    demandStrict(properties?.plan, 'plan');
  },

  'plans round-trip'(specimen) {
    const { model, space, title } = specimen;
    demandValid(specimen, model.runToFailure, 'runToFailure');
    for (const point of specimen.points(50)) {
      const lent = copyPoint(point);
      const plan = model.toPlan(lent);
      const written = demandValid(specimen, plan, `toPlan(${show(point)})`);
      demand(
        isAlike(lent, point),
        () => `toPlan changed the point ${show(point)}. It must only read it.`,
      );
      const before = show(plan);
      scribbleOn(lent);
      demand(
        show(plan) === before,
        () => 'A plan changed with the point that it came from. toPlan must copy its lists.',
      );

      const back = model.toPoint(written);
      demand(
        back && space.contains(back),
        () =>
          `In ${title}, toPoint(${before}) is ${show(back)}, which is not a point of the space. It must be the inverse of toPlan.`,
      );
      const again = model.toPlan(back);
      demand(
        isAlike(again, plan, 1e-9),
        () =>
          `In ${title}, the plan ${before} came back from toPoint and toPlan as ${show(again)}. They must be each other's inverse, without rounding.`,
      );
    }
  },

  'formulas agree with the simulator': demandExactMatchesSimulation,
  'exactAt and gradientAt agree with exact': demandShortcutsMatchExact,
  'a seed fixes the result': demandSeedFixesResult,
  'units do not matter': demandUnitsDoNotMatter,

  'every plan gets figures, instructions and a history'(specimen) {
    const { model, checked, title } = specimen;
    for (const plan of specimen.plans(20)) {
      const under = `In ${title}, under the plan ${show(plan)},`;
      const outcome = { ...model.simulate(plan, createRandom(1)) };
      const expected = model.exact?.(plan);
      for (const [name, { of, per, unit }] of Object.entries(checked.metrics)) {
        demand(
          Number.isFinite(outcome[of]),
          () =>
            `${under} simulate gave "${of}" as ${outcome[of]}. One history's amounts must be finite.`,
        );
        if (!expected) continue;
        const value = expected[of] / (per === undefined ? 1 : expected[per]);
        demand(
          !Number.isNaN(value),
          () =>
            `${under} "${name}" is ${expected[of]} over ${expected[per ?? of]}, which is no number.`,
        );
        demand(
          unit !== 'probability' || (value >= -1e-9 && value <= 1 + 1e-9),
          () => `${under} the probability "${name}" is ${value}.`,
        );
      }
      const instructions = model.describe?.(plan) ?? [];
      demand(
        instructions.every(
          ({ when, action }) => action && (typeof when === 'string' || Number.isFinite(when)),
        ),
        () =>
          `${under} describe gave ${show(instructions)}. Each needs an action, and a finite age or a condition in words.`,
      );
      // The host's guard refuses chart data that is not sound.
      model.chartData?.(plan);
      const events = model.history?.(plan, createRandom(1)).events;
      if (!events) continue;
      const total = events.reduce((sum, { cost }) => sum + cost, 0);
      demand(
        events.every(({ time }, at) => at === 0 || time >= events[at - 1].time),
        () => `${under} the events of history are not in order of time.`,
      );
      demand(
        Object.values(outcome).some((amount) => isClose(amount, total, 1e-9)),
        () =>
          `${under} the events of history cost ${total}, but simulate gave ${show(outcome)} on the same stream.`,
      );
    }
  },

  async 'it can be solved, and so can its variants'({ host, problem, model, checked, title }) {
    const variants = checked.policy.variants ? host.app.variants(problem) : [];
    for (const variant of variants) {
      const { model: own, space } = new Specimen(
        host,
        variant.problem,
        `the variant "${variant.name}"`,
      );
      own.simulate(own.toPlan(space.sample(createRandom(1))), createRandom(1));
    }
    const effort = model.exact ? {} : { replications: 20 };
    const { metrics, objective } = await host.app.solve(problem, {
      solver: 'random-search',
      maxEvaluations: 30,
      ...effort,
    });
    const best = metrics[objective.metric];
    demand(
      Number.isFinite(best),
      () => `In ${title}, the best of 30 plans has "${objective.metric}" at ${best}.`,
    );
  },
};

/** A plan as it comes back from a problem file. */
function demandValid({ host, problem, title }: Specimen, plan: unknown, origin: string): unknown {
  const written: unknown = JSON.parse(JSON.stringify(plan));
  demand(
    isAlike(plan, written),
    () => `${origin} is ${show(plan)}, which JSON cannot hold. Write null for never.`,
  );
  const complaint = () =>
    `In ${title}, ${origin} is ${show(plan)}, which the policy itself refuses. Narrow the space, or widen the plan's schema.`;
  return host.accept({ ...problem, plan: written }, complaint).plan;
}

function scribbleOn(point: Point): void {
  for (const [name, value] of Object.entries(point)) {
    if (typeof value === 'number') point[name] = -1;
    else [value.times, value.choices].forEach((list) => list.fill(-1));
  }
}

function demandStrict(schema: Schema | boolean | undefined, path: string): void {
  if (!isRecord(schema)) return;
  const { properties, additionalProperties, items, anyOf = [], oneOf = [] } = schema as Schema;
  demand(
    !properties || additionalProperties === false,
    () => `${path} accepts unknown keys, so a misspelt one would go unnoticed. Use z.strictObject.`,
  );
  for (const [key, member] of Object.entries(properties ?? {})) {
    demand(
      isDescribed(member),
      () =>
        `${path}.${key} has no description, which "maintopt init" and editors show. Add .describe('...').`,
    );
    demandStrict(member, `${path}.${key}`);
  }
  for (const inner of [additionalProperties, items, ...anyOf, ...oneOf]) demandStrict(inner, path);
}

/** A group of keys is described by its keys, a tag by itself, and a reference elsewhere. */
function isDescribed(schema: Schema): boolean {
  const { description, properties, $ref, anyOf = [] } = schema;
  return Boolean(description ?? properties ?? $ref) || 'const' in schema || anyOf.some(isDescribed);
}
