import { formatNumber, type Metrics, type Result, type Status } from '@maintopt/core';
import { constraintSentences } from './constraints';
import { count, intervalOf, MARGIN_LEGEND } from './figures';
import { metricTable } from './metrics';
import { planTable } from './plan';
import { savingSentences } from './savings';
import type { TextTable } from './table';
import { tradeOffTable } from './trade-off';

const ENDINGS: Record<Status, string> = {
  converged: 'converged',
  budget: 'reached its limit of time or evaluations',
  cancelled: 'was interrupted',
  infeasible: 'found no plan that meets the constraints',
  stalled: 'stalled before it converged',
};

/** A result for a planner: what to do, what it leads to, what it saves, and how it was found. */
export interface ResultWording {
  readonly title: string;
  readonly plan: TextTable;
  readonly metrics: TextTable;
  readonly tradeOff?: TextTable;
  /** The rest are lists of sentences. */
  readonly intervals: readonly string[];
  readonly constraints: readonly string[];
  readonly savings: readonly string[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  readonly method: readonly string[];
}

export function resultWording(result: Result, metrics: Metrics): ResultWording {
  return {
    title: title(result),
    plan: planTable(result),
    metrics: metricTable(result, metrics),
    tradeOff: tradeOffTable(result, metrics),
    intervals: intervalSentences(result, metrics),
    constraints: constraintSentences(result, metrics),
    savings: savingSentences(result, metrics),
    notes: result.notes,
    warnings: result.warnings,
    method: method(result),
  };
}

function title({ solver, status, policy, objective }: Result): string {
  if (solver === null) return `The plan as given (${policy})`;
  if (status === 'infeasible') return `No feasible plan was found. The nearest miss (${policy})`;
  const best = status === 'converged' ? 'Best plan found' : 'Best plan so far';
  return `${best} to ${objective.direction} ${objective.metric} (${policy})`;
}

function intervalSentences(result: Result, metrics: Metrics): string[] {
  const name = result.objective.metric;
  const interval = intervalOf(result, name, metrics[name]);
  return interval ? [`With 95 % confidence, "${metrics[name].label}" is ${interval}.`] : [];
}

function method(result: Result): string[] {
  const { solver, picked, status, evaluator, evaluations, seconds, seed, replications } = result;
  const time = `${formatNumber(seconds, 2)} s`;
  const fresh = solver === null ? '' : ' that the search never saw';
  const simulated =
    replications === undefined
      ? []
      : [`Simulated on ${count(replications, 'history', 'histories')}${fresh}; ${MARGIN_LEGEND}.`];
  if (solver === null) {
    const ending = status === 'cancelled' ? 'was interrupted after' : 'took';
    const seeded = simulated.length > 0 ? ` (seed ${seed})` : '';
    return [`The ${evaluator} evaluator ${ending} ${time}${seeded}.`, ...simulated];
  }
  const effort = `${count(evaluations, `${evaluator} evaluation`)} and ${time}`;
  return [
    ...(picked ? [`${picked.by} picked ${solver}: ${picked.reason.replace(/\.$/, '')}.`] : []),
    `${solver} ${ENDINGS[status]} after ${effort} (seed ${seed}).`,
    ...simulated,
  ];
}
