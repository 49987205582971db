import { formatNumber, type Metrics, type Result, type Status } from 'maintopt';
import { constraintSentences } from './constraints';
import { count, intervalOf, MARGIN_LEGEND } from './figures';
import { wrap } from './layout';
import { metricLines } from './metrics';
import { planLines } from './plan';
import { savingSentences } from './savings';
import { tradeOffLines } from './trade-off';

const ENDINGS: Record<Status, string> = {
  converged: 'converged',
  budget: 'reached its limit of time or evaluations',
  cancelled: 'was interrupted',
  infeasible: 'found no plan that meets the constraints',
  stalled: 'stalled before it converged',
};

/** A result for a planner: what to do, what it leads to, what it saves, and how it was found. */
export function resultLines(result: Result, metrics: Metrics): string[] {
  const sentences = (texts: readonly string[]) => texts.flatMap((text) => wrap(text));
  const blocks = [
    sentences([title(result)]),
    planLines(result),
    metricLines(result, metrics),
    tradeOffLines(result, metrics),
    sentences([
      ...intervalSentences(result, metrics),
      ...constraintSentences(result, metrics),
      ...savingSentences(result, metrics),
      ...result.notes,
    ]),
    sentences(method(result)),
  ];
  return blocks.flatMap((block) => (block.length > 0 ? ['', ...block] : [])).slice(1);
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
