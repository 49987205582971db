import {
  type Estimate,
  type Evaluator,
  type Metric,
  type PolicyModel,
  real,
  type Sample,
} from '@maintopt/core';
import { createRandom } from '@maintopt/numerics';
import { demand, isAlike, isClose, show, type Suite } from './demand';

const HISTORIES = 4000;
const AGE = 0.8;

/** Age replacement of a unit whose life is uniform from 0 to 2: every answer is known. */
const SIMULATED: PolicyModel<{ age: number }> = {
  space: { variables: { age: real({ min: 0.1, max: 2 }) } },
  runToFailure: { age: 2 },
  toPlan: (point) => ({ age: point.age as number }),
  toPoint: ({ age }) => ({ age }),
  simulate({ age }, random) {
    const life = 2 * random.uniform();
    return life <= age ? { cost: 5, length: life, life } : { cost: 1, length: age, life };
  },
};
const mean = ({ age }: { age: number }) => ({
  cost: 1 + 2 * age,
  length: age - age ** 2 / 4,
  life: 1,
});
const WITH_FORMULAS = { ...SIMULATED, exact: mean };

const { cost, length } = mean({ age: AGE });
const RATE: Metric = { label: 'Cost rate', unit: 'cost/time', of: 'cost', per: 'length' };
const KNOWN: readonly (readonly [Metric, number])[] = [
  [RATE, cost / length],
  [{ label: 'Cycle length', unit: 'time', of: 'length' }, length],
  [
    {
      label: 'Life at 90 %',
      unit: 'time',
      of: 'life',
      tail: { statistic: 'valueAtRisk', level: 0.9 },
    },
    1.8,
  ],
  [
    {
      label: 'Mean of the longest 10 %',
      unit: 'time',
      of: 'life',
      tail: { statistic: 'conditionalValueAtRisk', level: 0.9 },
    },
    1.9,
  ],
];

const open = (evaluator: Evaluator, seed = 1) =>
  evaluator.open(WITH_FORMULAS, [RATE], createRandom(seed));

function valueOf(estimate: Estimate, ...sizes: number[]): number {
  for (const size of [...sizes, HISTORIES]) estimate.sample?.growTo(size);
  return estimate.value(0);
}

export const evaluatorSuite: Suite<Evaluator> = {
  'it is right about all that it does not refuse'(evaluator) {
    const refusal = evaluator.refuses?.(WITH_FORMULAS, [RATE]);
    demand(
      refusal === undefined,
      () => `It refuses the plainest model, with a simulator and formulas: ${refusal}.`,
    );
    for (const model of [WITH_FORMULAS, SIMULATED]) {
      const taken = KNOWN.filter(([metric]) => evaluator.refuses?.(model, [metric]) === undefined);
      if (taken.length === 0) continue;
      const metrics = taken.map(([metric]) => metric);
      const estimate = evaluator.open(model, metrics, createRandom(1)).ofPlan({ age: AGE });
      estimate.sample?.growTo(HISTORIES);
      taken.forEach(([metric, truth], index) => {
        const value = estimate.value(index);
        const allowed = 5 * (estimate.sample?.standardError(index) ?? 0) + 1e-6 * truth;
        demand(
          Math.abs(value - truth) <= Math.min(allowed, 0.2 * truth),
          () =>
            `The metric ${show(metric)} is ${show(truth)}, but it gave ${show(value)}. "per" asks for a ratio of means, not a mean of ratios. Refuse what it cannot do, and set "noisy" if it simulates.`,
        );
      });
    }
  },

  'a plan and its point get the same figures'(evaluator) {
    const estimator = open(evaluator);
    const values = [
      valueOf(estimator.ofPlan({ age: AGE })),
      valueOf(estimator.ofPoint({ age: AGE })),
    ];
    demand(
      isClose(values[0], values[1], 1e-12),
      () =>
        `ofPlan and ofPoint gave ${show(values)}. All plans given to one estimator must meet the same random numbers: draw history n from random.stream(n).`,
    );
  },

  'a seed fixes the result'(evaluator) {
    const used = open(evaluator);
    valueOf(used.ofPlan({ age: 2 }));
    const values = [open(evaluator), used].map((each) => valueOf(each.ofPlan({ age: AGE })));
    demand(
      values[0] === values[1],
      () =>
        `One seed gave ${show(values)}. Take all chance from "random", never from Math.random, and let no plan affect the next.`,
    );
    const varies = valueOf(open(evaluator, 2).ofPlan({ age: AGE })) !== values[0];
    demand(
      varies === evaluator.noisy,
      () =>
        `"noisy" is ${evaluator.noisy}, but another seed gave ${varies ? 'another' : 'the same'} value.`,
    );
  },

  'it says how far it can be trusted'(evaluator) {
    const first = open(evaluator).ofPlan({ age: AGE });
    demand(
      evaluator.noisy === (first.sample?.size === 0),
      () =>
        'The estimates of a noisy evaluator, and of no other, carry a sample, which starts empty.',
    );
    if (!first.sample) return;
    const inSteps = [valueOf(first, 1, 7, 1000), valueOf(open(evaluator).ofPlan({ age: AGE }))];
    demand(
      isAlike(inSteps[0], inSteps[1], 1e-12) && first.sample.size === HISTORIES,
      () =>
        `growTo(${HISTORIES}) in steps and at once gave ${show(inSteps)}. The steps must make no difference.`,
    );
    demandHonestErrors(evaluator);
  },
};

/** Over many seeds, errors must be about as large as the standard error says. */
function demandHonestErrors(evaluator: Evaluator): void {
  const seeds = 100;
  let [squares, covered] = [0, 0];
  for (let seed = 1; seed <= seeds; seed++) {
    const estimate = open(evaluator, seed).ofPlan({ age: AGE });
    const sample = estimate.sample as Sample;
    sample.growTo(500);
    squares += ((estimate.value(0) - cost / length) / sample.standardError(0)) ** 2;
    const [low, high] = sample.interval(0, 2);
    if (low <= cost / length && cost / length <= high) covered++;
    const { length: sections } = sample.sections(0);
    demand(sections >= 2 && sections <= 32, () => `sections gave ${sections} values, not 2 to 32.`);
  }
  const ratio = Math.sqrt(squares / seeds);
  demand(
    ratio > 0.6 && ratio < 1.4,
    () =>
      `Its errors are ${show(ratio)} times its standard errors. For a ratio of means, use the delta method.`,
  );
  demand(
    covered >= 0.8 * seeds,
    () =>
      `interval(metric, 2) held the true value for ${covered} of ${seeds} seeds, where about 95 are due.`,
  );
}
