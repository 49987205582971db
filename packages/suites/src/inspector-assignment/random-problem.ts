import type { Problem } from '@maintopt/core';
import { createRandom, type Random } from '@maintopt/numerics';

const FAMILIES = [
  'weibull',
  'exponential',
  'gamma',
  'lognormal',
  'loglogistic',
  'gompertz',
  'fixed',
];

/** Spread evenly over the orders of magnitude between two bounds. */
const between = (random: Random, low: number, high: number) =>
  low * (high / low) ** random.uniform();

/** A lifetime of about the given size, from falling hazards to narrow peaks. */
function lifetime(random: Random, type: string, size: number): object {
  const shape = between(random, 0.6, 7);
  switch (type) {
    case 'exponential':
      return { type, mean: size };
    case 'fixed':
      return { type, value: size };
    case 'gamma':
      return { type, shape: shape ** 1.5, scale: size / shape ** 1.5 };
    case 'lognormal':
      return { type, mu: Math.log(size), sigma: 0.9 / shape };
    case 'loglogistic':
      return { type, scale: size, shape: 1 + shape };
    case 'gompertz':
      return { type, shape: Math.exp(-shape), scale: size / shape };
    default:
      return { type, scale: size, shape };
  }
}

/**
 * A problem of 1 to 5 teams, some with hiring costs, and 1 to 3 populations, on a time scale from
 * 1e-3 to 1e6. Half the seeds have an exponential delay; the others have any lifetime as delay.
 */
export function randomInspectorProblem(seed: number): Problem {
  const random = createRandom(seed);
  const life = between(random, 1e-3, 1e6);
  const money = between(random, 1e-2, 1e5);
  const sometimes = (share: number, value: number) => (random.uniform() < share ? value : 0);
  const anyOf = (types: readonly string[]) => types[random.integer(types.length)];
  const mixture = (sizes: number[], type: () => string) => {
    const shares = sizes.map((_, index) => (index === 0 ? 1 : between(random, 0.03, 0.5)));
    const total = shares.reduce((sum, share) => sum + share);
    const components = sizes.map((size, index) => ({
      weight: shares[index] / total,
      ...lifetime(random, type(), size),
    }));
    return { type: 'mixture', components };
  };

  const weaker = Array.from({ length: random.integer(3) }, () => life * between(random, 0.05, 0.7));
  const timeToDefect = mixture([life, ...weaker], () =>
    random.uniform() < 0.6 ? 'weibull' : anyOf(FAMILIES.slice(0, -1)),
  );
  const delay = life * between(random, 0.02, 0.6);
  const delayType = seed % 2 === 0 ? 'exponential' : anyOf([...FAMILIES, 'mixture']);
  const delayTime =
    delayType === 'mixture'
      ? mixture([delay, delay / 4], () => anyOf(FAMILIES))
      : lifetime(random, delayType, delay);
  const teams = Array.from({ length: 1 + random.integer(5) }, (_, index) => ({
    name: `team-${index + 1}`,
    falsePositive: sometimes(0.6, 0.2 * random.uniform()),
    falseNegative: sometimes(0.8, 0.4 * random.uniform()),
    inspectionCost: money * between(random, 0.005, 0.2),
    hiringCost: sometimes(0.4, money * between(random, 0.01, 0.3)),
  }));
  const costs = { preventive: money, failure: money * between(random, 3, 60) };
  return { policy: 'inspector-assignment', parameters: { timeToDefect, delayTime, costs, teams } };
}
