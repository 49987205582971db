import { friedman, meanRanks } from '../statistics/friedman';
import { holm } from '../statistics/holm';
import { difference, midRanks, type Ranking } from '../statistics/mid-ranks';
import { wilcoxon } from '../statistics/wilcoxon';
import type { Comparison, Pair } from './summary';
import { TIE } from './targets';

type Gaps = readonly (readonly number[])[];

/** Ranks and tests, from `gaps[block][solver]`. */
export function compare(
  names: readonly string[],
  block: Comparison['block'],
  gaps: Gaps,
): Comparison {
  const rankings = gaps.map((row) => midRanks(row, TIE));
  const ranks = meanRanks(rankings);
  const order = [...names.keys()].sort((a, b) => ranks[a] - ranks[b]);
  const pairs = order.flatMap((a, place) =>
    order.slice(place + 1).map((b) => pairOf(names, gaps, a, b)),
  );
  return {
    block,
    blocks: gaps.length,
    meanRanks: ranks,
    friedman: overall(names.length, rankings),
    pairs: adjust(pairs),
  };
}

function overall(solvers: number, rankings: readonly Ranking[]): Comparison['friedman'] {
  if (solvers < 2) return { whyNot: 'there is one solver' };
  if (rankings.length < 2) return { whyNot: 'there is one problem and one seed' };
  if (solvers < 3) return { whyNot: 'it takes three solvers' };
  return friedman(rankings) ?? { whyNot: 'the solvers tie everywhere' };
}

type Unadjusted = Omit<Pair, 'test'> & { readonly p: number | undefined };

function pairOf(names: readonly string[], gaps: Gaps, a: number, b: number): Unadjusted {
  const differences = gaps.map((row) => difference(row[a], row[b]));
  const test = wilcoxon(differences, TIE);
  if (test && test.above > test.below) return pairOf(names, gaps, b, a);
  const won = differences.filter((each) => each < -TIE).length;
  const lost = differences.filter((each) => each > TIE).length;
  const p = gaps.length > 1 ? test?.p : undefined;
  return { first: names[a], second: names[b], won, tied: gaps.length - won - lost, lost, p };
}

/** A pair that ties everywhere stays in the family, which must not depend on the outcome. */
function adjust(pairs: readonly Unadjusted[]): Pair[] {
  const adjusted = holm(pairs.map(({ p }) => p ?? 1));
  return pairs.map(({ p, ...pair }, index) =>
    p === undefined ? pair : { ...pair, test: { p, adjusted: adjusted[index] } },
  );
}
