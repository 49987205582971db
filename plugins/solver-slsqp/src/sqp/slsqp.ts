import type {
  LocalOptimizer,
  LocalResult,
  LocalSettings,
  SmoothProblem,
  Steps,
} from '@maintopt/core';
import { checkProblem, checkSettings } from './check-problem';
import { Descent } from './descent';
import { Restoration } from './restoration';
import { findDefinedPoint } from './scatter';

const DEFAULT_TOLERANCE = 1e-10;
const MAX_RESTORATIONS = 4;
/** A scaled violation that a few more steps may remove. */
const WORTH_RESUMING = 1e-6;
/** Idle workspaces are kept up to so many matrix cells in all (some 20 MB). */
const POOLED_CELLS = 1e6;

type Status = LocalResult['status'];

/** Sequential least-squares quadratic programming, after Kraft (1988). */
export class Slsqp implements LocalOptimizer {
  /** By number of variables. A run takes its workspace out, so runs that overlap share nothing. */
  private idle: (Descent[] | undefined)[] = [];
  private idleCells = 0;

  *minimize(problem: SmoothProblem, settings?: LocalSettings): Steps<LocalResult> {
    const free = checkProblem(problem);
    if (settings) checkSettings(settings);
    const maxIterations = settings?.maxIterations ?? 500 + 20 * free;
    const descent = this.take(problem, free);
    const { sampler } = descent;
    try {
      sampler.open(problem);
      if (!findDefinedPoint(sampler)) {
        return { ...resultOf(descent, 'infeasible', 0), objective: Infinity };
      }
      descent.begin(settings?.tolerance ?? DEFAULT_TOLERANCE, settings?.verify);
      let restoration: Restoration | undefined;
      let restorations = 0;
      let iterations = 0;
      while (iterations < maxIterations) {
        const outcome = descent.advance();
        if (outcome === 'converged') return resultOf(descent, outcome, iterations);
        if (outcome === 'stalled') return bestOf(descent, outcome, iterations);
        iterations++;
        yield;
        if (outcome === 'moving') continue;
        restoration ??= new Restoration(sampler, descent.first);
        const repaired = yield* restoration.run(maxIterations - iterations);
        iterations += restoration.iterations;
        descent.restart();
        const restored = repaired || descent.scales.violation() <= WORTH_RESUMING;
        if (iterations < maxIterations && (!restored || ++restorations > MAX_RESTORATIONS)) {
          return resultOf(descent, descent.recallBest() ? 'stalled' : 'infeasible', iterations);
        }
      }
      return bestOf(descent, 'iterations', iterations);
    } finally {
      sampler.close();
      this.giveBack(descent);
    }
  }

  private take(problem: SmoothProblem, free: number): Descent {
    const variables = problem.start.length;
    const constraints = problem.equalities + problem.inequalities;
    const shelf = this.idle[variables] ?? [];
    for (let at = shelf.length - 1; at >= 0; at--) {
      const descent = shelf[at];
      if (descent.sampler.n !== free || descent.sampler.m !== constraints) continue;
      shelf[at] = shelf[shelf.length - 1];
      shelf.pop();
      this.idleCells -= cellsOf(descent);
      return descent;
    }
    return new Descent(variables, free, constraints);
  }

  private giveBack(descent: Descent): void {
    const cells = cellsOf(descent);
    if (cells > POOLED_CELLS) return;
    if (this.idleCells + cells > POOLED_CELLS) {
      this.idle = [];
      this.idleCells = 0;
    }
    (this.idle[descent.sampler.variables] ??= []).push(descent);
    this.idleCells += cells;
  }
}

function cellsOf({ sampler }: Descent): number {
  return (sampler.variables + 20) * (sampler.variables + sampler.m + 20);
}

function resultOf({ sampler }: Descent, status: Status, iterations: number): LocalResult {
  const x = sampler.expand(sampler.x, new Float64Array(sampler.variables));
  return { x, objective: sampler.values[0], status, iterations };
}

function bestOf(descent: Descent, status: Status, iterations: number): LocalResult {
  descent.recallBest();
  return resultOf(descent, status, iterations);
}
