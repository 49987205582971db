import { axisFor, type Figure, xyChart } from '@maintopt/charts';
import { DecisionSpace, type Result } from '@maintopt/core';
import { filter, lastValueFrom } from 'rxjs';
import type { Subject } from '../data/subject';
import { metricAxis } from '../scale';

const SEARCH_SECONDS = 2;

/** The best objective for each number of inspections: the run's own, or else from a short search. */
export async function tradeOffFigures(subject: Subject): Promise<Figure[]> {
  const { result, model, metric } = subject;
  const space = new DecisionSpace(model.space);
  const counted = space.variables.find(
    (variable) => variable.kind === 'sequence' || (variable.kind === 'integer' && variable.counts),
  );
  if (!counted) return [];
  const source = result.tradeOff ? result : await search(subject);
  const points =
    source?.tradeOff?.map(({ actions, objective }) => ({ x: actions, y: objective })) ?? [];
  if (!source || points.length < 2) return [];
  const point = model.toPoint(result.plan);
  const own = point
    ? [{ x: Math.floor(space.complexity(point)), y: result.metrics[result.objective.metric] }]
    : [];
  const all = [...points, ...own];
  const caption = [
    'The best feasible plan found for each number, with all other decisions chosen afresh.',
    source === result ? '' : 'They come from a separate search.',
    source.status === 'budget'
      ? 'It was cut short, so better plans may exist: --trade-off searches in full.'
      : '',
  ];
  return [
    {
      title: `${metric.label} against the number of ${counted.name}`,
      caption: caption.filter(Boolean).join(' '),
      chart: xyChart({
        x: axisFor(
          `Number of ${counted.name}`,
          all.map(({ x }) => x),
          { whole: true },
        ),
        y: metricAxis(
          metric,
          result.units,
          all.map(({ y }) => y),
        ),
        layers: [
          { kind: 'line', points },
          { kind: 'dots', points, radius: 2.5 },
          { kind: 'dots', series: 1, radius: 4.5, name: 'This plan', points: own },
        ],
      }),
    },
  ];
}

async function search({ quick, result, searchTradeOff }: Subject): Promise<Result | undefined> {
  if (quick || result.solver === null || ['infeasible', 'cancelled'].includes(result.status))
    return undefined;
  const last = searchTradeOff(SEARCH_SECONDS).pipe(filter((event) => event.type === 'result'));
  return (await lastValueFrom(last)).result;
}
