import type { PolicyModel } from '@maintopt/core';
import { Diary } from './diary';
import { intervalsOf } from './intervals';
import type { Asset } from './parameters';
import { describe, type Plan } from './plan';
import { Process } from './process';
import type { Totals } from './totals';

/** The policy applied to one asset. */
export function modelOf(asset: Asset): PolicyModel<Plan, Totals> {
  const intervals = intervalsOf(asset);
  const process = new Process(asset);
  return {
    space: { variables: { interval: intervals.variable } },
    runToFailure: { interval: null },

    toPlan: ({ interval }) => ({
      interval: interval === Infinity ? null : intervals.at(interval as number),
    }),

    toPoint(plan) {
      const interval = intervals.find(plan.interval ?? Infinity);
      return interval === undefined ? undefined : { interval };
    },

    simulate: ({ interval }, random) => process.run(interval ?? Infinity, random),

    history({ interval }, random) {
      const diary = new Diary(asset, process.deterioration);
      process.run(interval ?? Infinity, random, diary);
      return diary.close();
    },

    horizon: asset.horizon,
    steps: ({ interval: every }) => (every ? [{ age: every, every, action: 'Inspect' }] : []),
    describe: (plan) => describe(plan, asset),

    chartData: ({ interval }) => ({
      schedule: {
        label: 'Time to failure',
        lifetime: asset.lifetime,
        actions: interval === null ? [] : [{ action: 'Inspect', age: interval, every: interval }],
      },
    }),
  };
}
