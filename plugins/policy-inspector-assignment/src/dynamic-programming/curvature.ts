import { Banded } from './banded';
import { type Chains, PINNED } from './chains';
import { dot, plus } from './vectors';

/** How many chains on either side a chain is taken to interact with. */
const WIDTH = 5;
/** The step of the differences, as a share of the gaps beside an age. */
const PROBE = 1e-3;
/** The least share by which a diagonal is raised to turn a ridge into a valley. */
const FIRST_STIFFENING = 3e-3;
const STIFFEST = 1e9;

/** A second derivative by two chains. Each goes by one of its ages, so that it outlasts a join. */
export interface Bend {
  readonly row: number;
  readonly column: number;
  readonly value: number;
}

interface Memory {
  readonly moved: number[];
  readonly turned: number[];
  readonly product: number;
}

/** The band of second derivatives, from a few gradients that each move chains far apart. */
export function measureBends(
  chains: Chains,
  slopesByAge: number[],
  slopesAt: (ages: number[]) => number[],
): Bend[] {
  const { ages, of, count } = chains;
  const probes = chains.least(
    chains.visitGaps().map((gap, at) => {
      const free = at + 1 < ages.length && of[at + 1] !== of[at];
      return Math.min(PROBE * gap, free ? (ages[at + 1] - ages[at]) / 2 : Infinity);
    }),
  );
  const firsts = probes.map((_, chain) => of.indexOf(chain));
  const slopes = chains.sum(slopesByAge);
  const groups = Math.min(count, 2 * WIDTH + 1);
  const bends: Bend[] = [];
  for (let group = 0; group < groups; group++) {
    const move = probes.map((probe, chain) => (chain % groups === group ? probe : 0));
    const probed = chains.sum(slopesAt(plus(ages, 1, chains.spread(move))));
    for (let column = group; column < count; column += groups) {
      const last = Math.min(column + WIDTH, count - 1);
      for (let row = Math.max(0, column - WIDTH); row <= last; row++) {
        const value = (probed[row] - slopes[row]) / probes[column];
        bends.push({ row: firsts[row], column: firsts[column], value });
      }
    }
  }
  return bends;
}

/**
 * An estimate of second derivatives that is always a valley. A time interacts mainly with its near
 * neighbours, so a band gives most of it; L-BFGS learns the rest.
 */
export class Curvature {
  private band: Banded;
  private readonly memories: Memory[] = [];

  /** No chain's own curvature is taken to be below its floor. */
  constructor(chains: Chains, bends: readonly Bend[], floors: readonly number[]) {
    const rows = floors.map(() => new Array<number>(WIDTH + 1).fill(0));
    for (const bend of bends) {
      const row = chains.of[bend.row];
      const column = chains.of[bend.column];
      const back = Math.abs(row - column);
      if (row === PINNED || column === PINNED || back > WIDTH) continue;
      rows[Math.max(row, column)][back] += back > 0 ? bend.value / 2 : bend.value;
    }
    const stiffened = (by: number) =>
      new Banded(rows.length, WIDTH, (row, column) =>
        row > column
          ? rows[row][row - column]
          : Math.max(Math.abs(rows[row][0]), floors[row], 1e-300) * (1 + by),
      );
    this.band = stiffened(0);
    for (let by = FIRST_STIFFENING; !this.band.isPositiveDefinite && by < STIFFEST; by *= 3) {
      // Only just enough would leave a floor so flat that the step has no bound.
      if (stiffened(by).isPositiveDefinite) this.band = stiffened(2 * by);
    }
  }

  /** Learns from a step, and from how the slopes turned along it. Returns false if they bent down. */
  learn(moved: number[], turned: number[]): boolean {
    const product = dot(moved, turned);
    if (product > 0) this.memories.push({ moved, turned, product });
    return product > 0;
  }

  /** The step to the floor of the valley, by the two loops of L-BFGS. */
  newtonStep(slopes: number[]): number[] {
    let step = slopes.map((slope) => -slope);
    const weights: number[] = [];
    for (const { moved, turned, product } of this.memories.toReversed()) {
      weights.unshift(dot(moved, step) / product);
      step = plus(step, -weights[0], turned);
    }
    this.band.solve(step);
    this.memories.forEach(({ moved, turned, product }, at) => {
      step = plus(step, weights[at] - dot(turned, step) / product, moved);
    });
    return step;
  }
}
