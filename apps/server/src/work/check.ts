import { type Issue, ROUTES } from '@maintopt/api';
import type { Maintopt, Problem, SolveOptions } from '@maintopt/core';
import { labelsOf } from './catalog';
import { issuesOf, located } from './issues';
import { bodyOf, type Call } from './request';

const PROBABILITIES = [0.1, 0.5, 0.9];

/** Throws what a solve would throw before its first evaluation, and evaluates nothing. */
export function checkRun(app: Maintopt, problem: Problem, options?: SolveOptions): void {
  let refusal: Error | undefined;
  app
    .run(problem, options)
    .subscribe({ error: (error: Error) => (refusal = error) })
    .unsubscribe();
  if (refusal) throw refusal;
}

/** Tells all that can be told, so that a form keeps its lists while one field is wrong. */
export function check(call: Call) {
  const { app } = call;
  const issues: Issue[] = [];
  function attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (issues.length === 0) issues.push(...issuesOf(error));
      return undefined;
    }
  }
  const body = attempt(() => bodyOf(call, ROUTES.check));
  if (!body) return { issues };
  const { problem, options = {} } = body;
  const { evaluator, replications, precision } = options;
  attempt(() => checkRun(app, problem, options));
  const metrics = attempt(() =>
    labelsOf(app.check({ policy: problem.policy, parameters: problem.parameters })),
  );
  const solvers = attempt(() => app.solvers(problem, { evaluator, replications, precision }));
  return { issues, metrics, solvers: solvers?.map(({ id, refusal }) => ({ id, refusal })) };
}

export async function preview(call: Call) {
  const { CHART_STYLE, lifetimeFigure } = await import('@maintopt/report');
  try {
    const { lifetime, units } = bodyOf(call, ROUTES.preview);
    const model = located(
      (path) => ['lifetime', ...path],
      () => call.app.lifetime(lifetime),
    );
    return {
      issues: [],
      mean: model.mean,
      quantiles: PROBABILITIES.map((probability) => ({
        probability,
        time: model.quantile(probability),
      })),
      view: { html: lifetimeFigure(model, units).html, css: CHART_STYLE },
    };
  } catch (error) {
    return { issues: issuesOf(error) };
  }
}
