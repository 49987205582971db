import type { Lifetimes, PolicyModel } from '@maintopt/core';
import { FirstPassage } from './degradation/first-passage';
import { describe, steps } from './describe';
import { history } from './history';
import type { Parameters } from './parameters';
import { type Plan, runToFailure, spaceOf, toPlan, toPoint } from './plan';
import { Process } from './process';
import { System } from './system';
import type { Totals } from './totals';

/** The policy applied to one system. */
export function prepare(parameters: Parameters, lifetimes: Lifetimes): PolicyModel<Plan, Totals> {
  const system = new System(parameters, firstPassage(lifetimes));
  const process = new Process(parameters, system);
  return {
    space: spaceOf(parameters),
    runToFailure: runToFailure(parameters),
    toPlan: (point) => toPlan(point, parameters),
    toPoint: (plan) => toPoint(plan, parameters),
    simulate: (plan, random) => process.run(plan, random),
    history: (plan, random) => history(parameters, system, plan, random),
    horizon: parameters.horizon,
    steps: (plan) => steps(plan, parameters),
    describe: (plan) => describe(plan, parameters),
  };
}

/** The gamma law of shape t is reached from that of t + 1, since t may be as small as 0. */
const firstPassage = (lifetimes: Lifetimes) =>
  new FirstPassage((rise, t) => {
    const law = lifetimes.create({ type: 'gamma', shape: t + 1, scale: 1 });
    return law.cdf(rise) + law.density(rise);
  });
