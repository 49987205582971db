import type { ChartData, ChartedAction } from '@maintopt/core';
import type { Asset } from './parameters';
import type { Schedule } from './schedule';

export function chartData(schedule: Schedule, { timeToDefect }: Asset): ChartData {
  const { inspections, interval, opportunitiesFrom, replaceAt } = schedule;
  const actions: ChartedAction[] = [];
  if (inspections > 0) {
    actions.push({
      action: 'Inspect',
      age: interval,
      every: interval,
      until: inspections * interval,
    });
  }
  if (opportunitiesFrom < replaceAt) {
    actions.push({ action: 'Replace at an opportunity', age: opportunitiesFrom, until: replaceAt });
  }
  if (replaceAt < Infinity) actions.push({ action: 'Replace', age: replaceAt });
  return { schedule: { label: 'Time to defect', lifetime: timeToDefect, actions } };
}
