import type { Course, Series } from '@maintopt/core';
import type { TaskContext } from '@maintopt/execution';
import { type Calendar, gridsFor } from './grid';
import { Renewals } from './renewals';
import { messageOf } from './solve-batch';
import { type AssetKey, problemOf, type Study } from './study';

/** Identical assets, and so one plan. */
export interface Group {
  readonly key: AssetKey;
  readonly plan: unknown;
  readonly ages: number[];
}

export interface ForecastBatch {
  readonly kind: 'forecast';
  readonly study: Study;
  readonly calendar: Calendar;
  readonly groups: readonly Group[];
}

export interface BatchForecast {
  /** By period, then by amount. Empty if no asset is in it. */
  readonly amounts: readonly number[];
  /** For each group and age: why that asset is not in the amounts, or null if it is. */
  readonly omitted: readonly (readonly (string | null)[])[];
}

const TOO_OLD = 'the model gives a unit next to no chance of reaching this age';
const TOO_SHORT = 'the periods span too many of its cycles';

export function forecastBatch(batch: ForecastBatch, { app }: TaskContext): BatchForecast {
  const { study, calendar, groups } = batch;
  const series = app.series(study.problem, study.options);
  const amounts: number[] = [];
  const omitted = groups.map((group) => {
    const { ages } = group;
    try {
      const course = courseOf(group, study, series);
      const units = new Map<number, number>();
      for (const age of ages) units.set(age, (units.get(age) ?? 0) + 1);
      const parts = gridsFor(course, calendar, [...units.keys()]).map(([grid, served]) => {
        const renewals = new Renewals(course, grid);
        for (const age of served) if (!renewals.add(age, units.get(age) ?? 0)) units.delete(age);
        return renewals.conclude();
      });
      if (parts.length === 0) return ages.map(() => TOO_SHORT);
      if (!parts.every((part) => part.every(Number.isFinite)))
        throw new Error('It gave no number.');
      for (const part of parts)
        part.forEach((each, at) => (amounts[at] = (amounts[at] ?? 0) + each));
      return ages.map((age) => (units.has(age) ? null : TOO_OLD));
    } catch (error) {
      return ages.map(() => `the policy failed (${messageOf(error)})`);
    }
  });
  return { amounts, omitted };
}

function courseOf({ key, plan }: Group, study: Study, series: Series): Course {
  const course = series.prepare(series.check(problemOf(study, key))).course?.(plan);
  if (!course) throw new Error('It has no course for this asset.');
  return course;
}
