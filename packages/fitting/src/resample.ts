import type { Random } from '@maintopt/numerics';
import type { Records } from './records';

/** As many units again, drawn with replacement. Only `count` is new: the other arrays are shared. */
export function resample<Kind extends Records>(records: Kind, random: Random): Kind {
  const count = new Float64Array(records.count.length);
  let pool = records.count.reduce((sum, units) => sum + units, 0);
  let draws = pool;
  for (let row = 0; row < count.length && draws > 0; row++) {
    count[row] = binomial(draws, records.count[row] / pool, random);
    draws -= count[row];
    pool -= records.count[row];
  }
  return { ...records, count };
}

/** In time that does not grow with the trials, so that a row may stand for millions of units. */
function binomial(trials: number, chance: number, random: Random): number {
  if (chance >= 1) return trials;
  if (chance > 0.5) return trials - binomial(trials, 1 - chance, random);
  if (trials * chance > 20) {
    // The middle one of the trials' uniform numbers is beta, and settles the half on one side of it.
    const rank = Math.ceil(trials / 2);
    const below = random.gamma(rank);
    const middle = below / (below + random.gamma(trials + 1 - rank));
    return middle >= chance
      ? binomial(rank - 1, chance / middle, random)
      : rank + binomial(trials - rank, (chance - middle) / (1 - middle), random);
  }
  // The gaps between successes are geometric.
  const rate = -Math.log1p(-chance);
  for (let successes = 0, used = 0; ; successes++) {
    used += Math.ceil(-Math.log(random.uniform()) / rate);
    if (used > trials) return successes;
  }
}
