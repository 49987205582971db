import type { ChartData } from '@maintopt/core';
import type { Asset } from './parameters';
import type { Plan } from './plan';

export function chartData({ inspections, replaceAt }: Plan, { timeToDefect }: Asset): ChartData {
  const actions = [
    ...inspections.map(({ time, team }) => ({ action: 'Inspect', who: team, age: time })),
    ...(replaceAt === null ? [] : [{ action: 'Replace', age: replaceAt }]),
  ];
  return { schedule: { label: 'Time to defect', lifetime: timeToDefect, actions } };
}
