import type { TaskContext, TaskJob } from '@maintopt/execution';
import { type BatchForecast, type ForecastBatch, forecastBatch } from './forecast-batch';
import { type SolveBatch, solveBatch, type SolvedBatch } from './solve-batch';

/** An executor must know this as its task "fleet". */
export function fleetTask(batch: SolveBatch | ForecastBatch, context: TaskContext) {
  return batch.kind === 'solve' ? solveBatch(batch, context) : forecastBatch(batch, context);
}

export function jobOf(input: SolveBatch): TaskJob<SolvedBatch>;
export function jobOf(input: ForecastBatch): TaskJob<BatchForecast>;
export function jobOf(input: SolveBatch | ForecastBatch): TaskJob<unknown> {
  return { kind: 'task', name: 'fleet', input };
}
