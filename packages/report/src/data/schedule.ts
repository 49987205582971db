import { type ChartData, InputError, type Maintopt } from '@maintopt/core';
import { inWords } from '../scale';
import type { Subject } from './subject';

export type Schedule = NonNullable<ChartData['schedule']>;

/** The policy's own; or else its dated instructions, over the first lifetime of its parameters. */
export function scheduleOf(
  app: Maintopt,
  { model, problem, result }: Pick<Subject, 'model' | 'problem' | 'result'>,
): Schedule | undefined {
  if (model.chartData) return model.chartData(result.plan).schedule;
  const actions = result.instructions.flatMap(({ when, action, who }) =>
    typeof when === 'number' && Number.isFinite(when) ? { action, who, age: when } : [],
  );
  // Without a date, only the plan that does nothing is known to have no schedule.
  const idle = JSON.stringify(result.plan) === JSON.stringify(model.runToFailure);
  if (actions.length === 0 && !idle) return undefined;
  for (const [key, value] of Object.entries(Object(problem.parameters) as object)) {
    if (!('type' in Object(value))) continue;
    try {
      return { label: inWords(key), lifetime: app.lifetime(value), actions };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}
