import type { LifetimeModel, LifetimeSpec } from '@maintopt/core';
import { createRandom, integrate } from '@maintopt/numerics';
import { z } from 'zod';
import { demand, isAlike, isClose, show, type Suite } from './demand';
import type { Host } from './host';
import { inWords, MARK_UNITS, rescale, SCALES, type Schema } from './units';

interface Specimen {
  readonly host: Host;
  readonly spec: LifetimeSpec;
  readonly model: LifetimeModel;
}

const BODY = [1e-3, 0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 0.999];
const TAIL = [1e-6, 1e-12, 1e-20];
const DRAWS = 20_000;
/** A right sampler's empirical cdf strays this far less than once in a million (Massart, 1990). */
const STRAY = Math.sqrt(Math.log(2e6) / (2 * DRAWS));

const modelOf = ({ catalog: { lifetimes } }: Host, spec: LifetimeSpec) =>
  lifetimes.create(lifetimes.schema.parse(spec));

export function lifetimeSpecimens(host: Host, id: string): Specimen[] {
  const specs = host.options.lifetimes?.filter(({ type }) => type === id) ?? [];
  demand(
    specs.length > 0,
    () => `Give an example to check: conformance(plugin, { lifetimes: [{ type: '${id}', ... }] }).`,
  );
  return specs.map((spec) => ({ host, spec, model: modelOf(host, spec) }));
}

/** From deep in the lower tail to deep in the upper, in order. */
function agesOf(model: LifetimeModel): number[] {
  const ages = [...TAIL, ...BODY].map((p) => model.quantile(p));
  return [...new Set([...ages, ...TAIL.map((q) => model.inverseSurvival(q))])].sort(
    (a, b) => a - b,
  );
}

/** Each age with the one before it. */
const stepsOf = (ages: readonly number[]) => ages.slice(1).map((to, before) => [ages[before], to]);

export const lifetimeSuite: Suite<Specimen> = {
  'cdf rises from 0 to 1, and survival is the rest'({ spec, model }) {
    let before = 0;
    for (const age of [0, ...agesOf(model), 1e300, Infinity]) {
      const [cdf, survival] = [model.cdf(age), model.survival(age)];
      const found = () => `For ${show(spec)}, cdf(${age}) is ${cdf} and survival is ${survival}.`;
      demand(
        survival >= 0 && isClose(cdf + survival, 1, 1e-9),
        () => `${found()} They must add up to 1.`,
      );
      demand(cdf >= before - 1e-12, () => `${found()} The cdf must never fall: it was ${before}.`);
      demand(age < Infinity || survival === 0, () => `${found()} Every unit must fail in the end.`);
      demand(
        model.density(age) >= 0 && model.hazard(age) >= 0,
        () => `For ${show(spec)}, the density or the hazard is negative at ${age}.`,
      );
      before = cdf;
    }
  },

  'quantiles invert it, in both tails'({ spec, model }) {
    const sides = [
      ['quantile', 'cdf'],
      ['inverseSurvival', 'survival'],
    ] as const;
    for (const [inverse, forward] of sides) {
      for (const level of [...BODY, ...TAIL]) {
        const age = model[inverse](level);
        // The function may jump at the age, so the level need only lie between its two sides.
        const around = [age * (1 - 1e-9), age * (1 + 1e-9) + 1e-300].map((each) =>
          model[forward](each),
        );
        const [low, high] = [
          age === 0 && forward === 'cdf' ? 0 : Math.min(...around),
          age === 0 && forward === 'survival' ? 1 : Math.max(...around),
        ];
        demand(
          age < Infinity && low <= level * (1 + 1e-6) && high >= level * (1 - 1e-6),
          () =>
            `For ${show(spec)}, ${inverse}(${level}) is ${age}, but ${forward} there is ${model[forward](age)}. Mend one of them. In a tail, never take 1 minus the other: use Math.expm1 and Math.log1p.`,
        );
      }
    }
  },

  'density, hazard and mean follow from it'({ spec, model }) {
    const atoms = model.atoms ?? [];
    for (const [from, to] of stepsOf(BODY.map((p) => model.quantile(p)))) {
      const within = atoms.filter(({ time }) => time > from && time <= to);
      const found = within.reduce(
        (sum, atom) => sum + atom.probability,
        integrate((age) => model.density(age), from, to),
      );
      const rise = model.cdf(to) - model.cdf(from);
      demand(
        Math.abs(found - rise) < 1e-6,
        () =>
          `For ${show(spec)}, the cdf rises by ${rise} from ${from} to ${to}, but density and atoms add up to ${found}. The density must be the cdf's derivative.`,
      );
    }
    for (const age of agesOf(model).filter((each) => model.survival(each) > 0)) {
      const ratio = model.density(age) / model.survival(age);
      for (const hazard of [model.hazard(age), model.constantHazard ?? ratio]) {
        demand(
          isClose(hazard, ratio, 1e-6),
          () =>
            `For ${show(spec)} at ${age}, density over survival is ${ratio}, but hazard or constantHazard is ${hazard}.`,
        );
      }
    }
    const far = [1e-3, 1e-4, 1e-5, 1e-8, 1e-10, 1e-15, 1e-25, 1e-30].map((q) =>
      model.inverseSurvival(q),
    );
    const ages = [0, ...agesOf(model), ...far, ...atoms.map(({ time }) => time)].sort(
      (a, b) => a - b,
    );
    const area = stepsOf(ages).reduce(
      (sum, [from, to]) => sum + integrate((age) => model.survival(age), from, to),
      0,
    );
    demand(
      isClose(area, model.mean, 1e-4),
      () => `For ${show(spec)}, mean is ${model.mean}, but the area under survival is ${area}.`,
    );
  },

  'samples follow it, and a seed fixes them'({ spec, model }) {
    const draw = (random = createRandom(1)) =>
      Array.from({ length: DRAWS }, () => model.sample(random));
    const draws = draw();
    demand(
      isAlike(draws, draw()),
      () =>
        `For ${show(spec)}, one seed gave two different samples. Take all chance from "random", never from Math.random, and keep no state.`,
    );
    for (const age of agesOf(model)) {
      const share = draws.filter((each) => each <= age).length / DRAWS;
      demand(
        Math.abs(share - model.cdf(age)) < STRAY,
        () =>
          `For ${show(spec)}, cdf(${age}) is ${model.cdf(age)}, but a share ${share} of samples is that short. Mend sample: quantile(random.uniform()) is always right.`,
      );
    }
  },

  'units do not matter'({ host, spec, model }) {
    const schema = z.toJSONSchema(host.catalog.lifetimes.schema, { io: 'input' }) as Schema;
    for (const scale of SCALES) {
      const other = modelOf(host, rescale(spec, schema, scale));
      for (const p of BODY) {
        const [expected, found] = [model.quantile(p) * scale.time, other.quantile(p)];
        demand(
          isClose(expected, found, 1e-6),
          () =>
            `For ${show(spec)} with ${inWords(scale)}, quantile(${p}) is ${found}, not ${expected}. ${MARK_UNITS}`,
        );
      }
    }
  },
};
