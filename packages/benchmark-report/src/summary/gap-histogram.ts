import type { GapBand } from './summary';
import { TIE } from './targets';

/** Convergence bands show any greater finite gap as this one. */
export const WIDEST_GAP = 100;
const BINS_PER_DECADE = 50;

const binOf = (gap: number) =>
  Math.round(BINS_PER_DECADE * Math.log10(Math.min(WIDEST_GAP, Math.max(TIE, gap)) / TIE));
const NO_PLAN = binOf(WIDEST_GAP) + 1;

/** The gaps at each checkpoint, to within 2.4 % of their size, in memory that runs do not add to. */
export class GapHistogram {
  private readonly counts: Uint32Array[];
  private runs = 0;

  constructor(private readonly checkpoints: readonly number[]) {
    this.counts = checkpoints.map(() => new Uint32Array(NO_PLAN + 1));
  }

  add(gaps: readonly number[]): void {
    this.runs++;
    gaps.forEach((gap, index) => this.counts[index][gap === Infinity ? NO_PLAN : binOf(gap)]++);
  }

  bands(): GapBand[] {
    return this.checkpoints.map((evaluations, index) => {
      const [low, median, high] = [0.25, 0.5, 0.75].map((share) => this.quantile(index, share));
      return { evaluations, low, median, high };
    });
  }

  /** Where the share falls between two runs, the mean of their gaps. */
  private quantile(checkpoint: number, share: number): number {
    const place = share * this.runs;
    const [below, above] = [Math.ceil(place), Math.floor(place) + 1];
    return (this.nth(checkpoint, below) + this.nth(checkpoint, above)) / 2;
  }

  private nth(checkpoint: number, place: number): number {
    let seen = 0;
    const bin = this.counts[checkpoint].findIndex((count) => (seen += count) >= place);
    return bin < 0 || bin === NO_PLAN ? Infinity : TIE * 10 ** (bin / BINS_PER_DECADE);
  }
}
