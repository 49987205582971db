import type { Appraisal, Baseline, Result } from '@maintopt/core';
import { summaryOf } from './plans';
import type { BestPlan, Figures, KeptPlan } from './study';

/** A solver takes the simplest of the plans that are this near the best. */
const TIE = 1e-6;

export function bestOf(result: Result): BestPlan {
  const { plan, instructions, constraints } = result;
  return {
    plan,
    summary: summaryOf(plan),
    ...figuresOf(result, result),
    instructions,
    constraints,
  };
}

/** What it costs to keep a plan, where the result's would be best. */
export function keptOf(result: Result, kept: Baseline): KeptPlan {
  const figures = figuresOf(result, kept);
  if (!kept.feasible) return { status: 'infeasible', ...figures };
  if (result.status === 'infeasible') return { status: 'feasible', ...figures };

  const best = result.metrics[result.objective.metric];
  const sign = result.objective.direction === 'minimize' ? 1 : -1;
  const gap = figures.objective === best ? 0 : sign * (figures.objective - best);
  const regret = Number.isFinite(gap) && Math.abs(gap) <= TIE * Math.abs(best) ? 0 : gap;
  const share = regret / Math.abs(best);
  const [low, high] = kept.savingInterval?.map((end) => end * Math.abs(figures.objective)) ?? [];
  return {
    status: 'feasible',
    ...figures,
    regret,
    ...(Number.isFinite(share) && { regretShare: share }),
    ...(kept.savingInterval && { regretInterval: [low, high] }),
  };
}

function figuresOf({ objective }: Result, { metrics, intervals }: Appraisal): Figures {
  return { objective: metrics[objective.metric], metrics, ...(intervals && { intervals }) };
}
