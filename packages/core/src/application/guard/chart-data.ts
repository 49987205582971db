import type { ChartData, ChartedAction } from '../../contracts/chart-data';
import { shown, type Watch } from './watch';

const MAX_ACTIONS = 10_000;

export function checkedChartData(data: ChartData | undefined, watch: Watch): ChartData {
  const refusal = (value: unknown, wanted: string) =>
    watch.fault(`returned ${shown(value)} from chartData, in place of ${wanted}.`);
  if (typeof data !== 'object' || data === null) throw refusal(data, 'an object');
  if (data.schedule === undefined) return data;
  const { label, lifetime, actions } = Object(data.schedule) as Required<ChartData>['schedule'];
  if (typeof label !== 'string') throw refusal(label, 'the label of a schedule');
  watch.expect(lifetime, 'lifetime model', 'in chartData a lifetime');
  if (!Array.isArray(actions) || actions.length > MAX_ACTIONS) {
    throw refusal(actions, `a list of at most ${MAX_ACTIONS} actions`);
  }
  for (const action of actions) {
    if (isAction(action)) continue;
    throw refusal(
      action,
      '{ action, age }, with a finite age, every above 0 and until from age on',
    );
  }
  return data;
}

function isAction(value: unknown): boolean {
  const { action, who = '', age, every = 1, until = age } = Object(value) as ChartedAction;
  const texts = typeof action === 'string' && typeof who === 'string';
  return (
    texts && Number.isFinite(age) && age >= 0 && Number.isFinite(every) && every > 0 && until >= age
  );
}
