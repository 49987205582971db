import type { Move } from './move';

/** Optimises two reals together. Extended, it first throws them elsewhere, to leave a valley. */
export const tunePair: Move = (point, { space, random, extended }) => {
  const reals = space.coordinates(point);
  return {
    size: Math.min(1, reals.length),
    at() {
      const first = random.integer(reals.length);
      const second = (first + 1 + random.integer(reals.length - 1)) % reals.length;
      const free = [reals[first], reals[second]];
      if (!extended) return { point, free };
      const chart = space.chart(point, free);
      return { point: chart.at(chart.start.map(() => random.uniform())), free };
    },
  };
};
