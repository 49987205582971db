import { ROUTES } from '@maintopt/api';
import type { Comparison, Path, Problem, Result, SolveOptions } from '@maintopt/core';
import { filter, lastValueFrom, tap } from 'rxjs';
import { checkRun } from './check';
import { located } from './issues';
import { bodyOf } from './request';
import type { Run } from './run';

interface Part {
  readonly name?: string;
  readonly problem: Problem;
  readonly options?: SolveOptions;
}

/** Solves the part at this index, of so many. */
async function solvePart(run: Run, part: Part, index = 0, count = 1): Promise<Result> {
  const { result } = await lastValueFrom(
    run.app.run(part.problem, { ...part.options, signal: run.signal }).pipe(
      tap((event) => {
        if (event.type !== 'progress') return;
        const { fraction, evaluations, best } = event;
        const sofar = { ...best, plan: best.plan as Record<string, unknown> };
        run.tell({
          fraction: (index + fraction) / count,
          part: part.name,
          evaluations,
          best: sofar,
        });
      }),
      filter((event) => event.type === 'result'),
    ),
  );
  return run.explained(result);
}

/** In turn. After a stop, the one in hand is `cancelled`, and the rest are left out. */
async function compare(run: Run, parts: readonly (Part & { name: string })[]): Promise<Comparison> {
  const variants: Comparison['variants'][number][] = [];
  for (const [index, part] of parts.entries()) {
    const result = await solvePart(run, part, index, parts.length);
    variants.push({ name: part.name, result });
    if (result.status === 'cancelled') break;
  }
  const { formatVersion, policy } = variants[0].result;
  return { formatVersion, policy, variants };
}

export async function solve(run: Run) {
  const body = bodyOf(run, ROUTES.solve);
  const result = await solvePart(run, body);
  return { response: result, kept: { kind: 'solve', ...body, result } as const };
}

export async function evaluate(run: Run) {
  const body = bodyOf(run, ROUTES.evaluate);
  const options = { ...body.options, signal: run.signal };
  const result = run.explained(await run.app.evaluate(body.problem, undefined, options));
  return { response: result, kept: { kind: 'evaluate', ...body, result } as const };
}

export async function compareVariants(run: Run) {
  const { problem, options } = bodyOf(run, ROUTES.compareVariants);
  const parts = run.app.variants(problem).map((variant) => ({ ...variant, options }));
  const comparison = await compare(run, parts);
  return {
    response: comparison,
    kept: { kind: 'variants', problem, options, comparison } as const,
  };
}

export async function compareSolvers(run: Run) {
  const { problem, options, solvers: named } = bodyOf(run, ROUTES.compareSolvers);
  const all = run.app.solvers(problem, options);
  const entrants: NonNullable<typeof named> =
    named ?? all.filter(({ id, refusal }) => id !== 'auto' && !refusal).map(({ id }) => ({ id }));
  const parts = entrants.map(({ id, options: own }, index) => {
    const settings = { ...options, solver: id, options: own };
    const inList = (path: Path) => ['solvers', index, ...(path[0] === 'solver' ? ['id'] : path)];
    // A mistake in the last must not wait for the others to be solved.
    located(inList, () => checkRun(run.app, problem, settings));
    return { name: id, problem, options: settings };
  });
  const comparison = await compare(run, parts);
  const { variants, ...rest } = comparison;
  return {
    response: { ...rest, solvers: variants.map(({ name, result }) => ({ id: name, result })) },
    kept: { kind: 'solvers', problem, options, comparison } as const,
  };
}
