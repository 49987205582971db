import type { ChartData, ChartedAction } from '@maintopt/core';
import type { Asset } from './parameters';
import type { Schedule } from './schedule';

export function chartData(schedule: Schedule, { timeToDefect }: Asset): ChartData {
  const { visitInterval, inspectEvery, inspections, lateInspectionsFrom, replaceAtVisit } =
    schedule;
  const visits = (action: string, first: number, step: number, last: number): ChartedAction[] =>
    first <= last && first < Infinity
      ? [
          {
            action,
            age: first * visitInterval,
            every: step * visitInterval,
            until: last * visitInterval,
          },
        ]
      : [];
  const actions = [
    ...visits('Visit', 1, 1, replaceAtVisit),
    ...visits('Inspect', inspectEvery, inspectEvery, inspections * inspectEvery),
    ...visits('Inspect', lateInspectionsFrom, inspectEvery, replaceAtVisit - 1),
    ...visits('Replace', replaceAtVisit, 1, replaceAtVisit),
  ];
  return { schedule: { label: 'Time to defect', lifetime: timeToDefect, actions } };
}
