import {
  type CheckedProblem,
  DecisionSpace,
  type Point,
  type PolicyModel,
  type Problem,
} from '@maintopt/core';
import { createRandom } from '@maintopt/numerics';
import type { Host } from '../host';

/** A policy applied to one problem. */
export class Specimen {
  readonly checked: CheckedProblem;
  readonly model: PolicyModel;
  readonly space: DecisionSpace;

  constructor(
    readonly host: Host,
    readonly problem: Problem,
    /** What a message calls the problem. */
    readonly title: string,
  ) {
    this.checked = host.accept(problem, () => `The policy refuses ${title}:`);
    this.model = this.checked.policy.prepare(this.checked.parameters, host.catalog.lifetimes);
    this.space = new DecisionSpace(this.model.space);
  }

  /** Random points of its space, the same at every call. */
  points(count: number): Point[] {
    const random = createRandom(1);
    return Array.from({ length: count }, () => this.space.sample(random));
  }

  /** Doing nothing, the problem's own plan, and some random ones. */
  plans(random: number): unknown[] {
    const own = this.checked.plan === undefined ? [] : [this.checked.plan];
    const others = this.points(random).map((point) => this.model.toPlan(point));
    return [...own, this.model.runToFailure, ...others];
  }
}

export function policySpecimens(host: Host, policy: string): Specimen[] {
  const given = (host.options.problems ?? []).flatMap((problem, index) =>
    problem.policy === policy ? [new Specimen(host, problem, `problems[${index}]`)] : [],
  );
  return [new Specimen(host, host.app.example(policy), 'its example'), ...given];
}
