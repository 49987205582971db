import type { Score } from '@maintopt/core';
import type { Random } from '@maintopt/numerics';

/**
 * A wheel on which the best has twice the room of the median: fitness = m / (m + excess), where the
 * excess is over the best and m is its median. So units, signs and one ruinous plan do not matter.
 * The excess is of the objective; while nothing is feasible it is of the violation.
 */
export function roulette<Member extends Score>(members: readonly Member[], random: Random) {
  const feasible = members.some(({ violation }) => violation === 0);
  const losses = members.map(({ objective, violation }) => {
    if (!feasible) return violation;
    return violation === 0 ? objective : Infinity;
  });
  const least = Math.min(...losses);
  const excesses = losses.map((loss) => (loss === least ? 0 : loss - least));
  const finite = excesses.filter((each) => each > 0 && each < Infinity).sort((a, b) => a - b);
  const median = finite[finite.length >> 1] ?? 1;
  let total = 0;
  const edges = excesses.map((excess) => (total += median / (median + excess)));

  return (): Member => {
    const ticket = random.uniform() * total;
    return members[edges.findIndex((edge) => ticket <= edge)];
  };
}
