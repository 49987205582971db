import { type Candidate, isBetter, type Score } from '../contracts/solver';
import type { DecisionSpace } from '../space/decision-space';
import { copyPoint } from '../space/point';
import type { Point } from '../space/variables';

/** A gain below this share takes no new line of the trace. */
const TRACE_RESOLUTION = 1e-6;
/** Solvers only pass through points with many more actions than the best: they are no guide. */
const BEYOND_BEST = 2;

/** The best points that a run has seen: overall, and for each complexity. */
export class Records {
  /** Feasible gains, as objectives to minimise. */
  readonly trace: { evaluations: number; objective: number }[] = [];
  private leader: Candidate | undefined;
  private readonly byComplexity = new Map<number, Candidate>();

  constructor(private readonly space: DecisionSpace) {}

  get best(): Candidate {
    if (!this.leader) throw new Error('Nothing has been evaluated yet.');
    return this.leader;
  }

  consider(point: Point, score: Score, evaluations: number): void {
    const complexity = this.space.complexity(point);
    const holder = this.byComplexity.get(complexity);
    if (holder && !isBetter(score, holder)) return;
    const { objective, violation } = score;
    const candidate = { objective, violation, point: copyPoint(point) };
    this.byComplexity.set(complexity, candidate);
    if (this.leader && !isBetter(score, this.leader)) return;
    this.leader = candidate;
    const gain = (this.trace.at(-1)?.objective ?? Infinity) - objective;
    if (violation === 0 && gain > TRACE_RESOLUTION * Math.abs(objective)) {
      this.trace.push({ evaluations, objective });
    }
  }

  /** The best feasible point for each number of actions, fewest first. */
  byActions(): Map<number, Candidate> {
    const best = new Map<number, Candidate>();
    const most = Math.floor(this.space.complexity(this.best.point)) + BEYOND_BEST;
    for (const [complexity, candidate] of this.bySimplicity()) {
      if (complexity >= most + 1) break;
      const holder = best.get(Math.floor(complexity));
      if (candidate.violation > 0 || (holder && !isBetter(candidate, holder))) continue;
      best.set(Math.floor(complexity), candidate);
    }
    return best;
  }

  /** The simplest point within a relative `tolerance` of the best. */
  simplestWithin(tolerance: number): Candidate {
    const { best } = this;
    return this.bySimplicity().find(([, each]) => isWithin(tolerance, each, best))?.[1] ?? best;
  }

  private bySimplicity(): [number, Candidate][] {
    return [...this.byComplexity].sort(([a], [b]) => a - b);
  }
}

/** Whether a score is as good as the best, to a relative `tolerance`. */
export function isWithin(tolerance: number, { objective, violation }: Score, best: Score): boolean {
  const near = (value: number, least: number) => value <= least + tolerance * Math.abs(least);
  return near(violation, best.violation) && (violation > 0 || near(objective, best.objective));
}
