import { injectable, multiInject, optional } from 'inversify';
import type { z } from 'zod';
import type { Evaluator } from '../contracts/evaluator';
import type { LifetimeFamily, Lifetimes } from '../contracts/lifetime';
import type { Policy } from '../contracts/policy';
import type { Solver } from '../contracts/solver';
import { InputError } from '../input/input-error';
import { unknownName } from '../input/suggest';
import { lifetimesOf, sharing } from './lifetimes';
import { CONTRIBUTIONS } from './tokens';

interface Named {
  readonly id: string;
}

/** All that the plugins of one application have brought, by id. */
@injectable()
export class Catalog {
  readonly lifetimes: Lifetimes;
  /** For a series of problems: equal specs get one model, by which a policy can keep its tables. */
  readonly sharedLifetimes: Lifetimes;
  private readonly schemas = new Map<Policy, z.ZodType>();

  constructor(
    @multiInject(CONTRIBUTIONS.lifetimes) @optional() readonly families: LifetimeFamily[] = [],
    @multiInject(CONTRIBUTIONS.policies) @optional() readonly policies: Policy[] = [],
    @multiInject(CONTRIBUTIONS.evaluators) @optional() readonly evaluators: Evaluator[] = [],
    @multiInject(CONTRIBUTIONS.solvers) @optional() readonly solvers: Solver[] = [],
  ) {
    this.lifetimes = lifetimesOf(families);
    this.sharedLifetimes = sharing(this.lifetimes);
  }

  policy(id: string): Policy {
    return find('policy', id, this.policies, 'problem');
  }

  evaluator(id: string): Evaluator {
    return find('evaluator', id, this.evaluators, 'options');
  }

  solver(id: string): Solver {
    return find('solver', id, this.solvers, 'options');
  }

  /** A policy's schema, built once. */
  parametersOf(policy: Policy): z.ZodType {
    const schema = this.schemas.get(policy) ?? policy.parameters(this.lifetimes);
    this.schemas.set(policy, schema);
    return schema;
  }
}

function find<T extends Named>(
  kind: string,
  id: string,
  entries: readonly T[],
  subject: InputError['subject'],
): T {
  const found = entries.find((entry) => entry.id === id);
  if (found) return found;
  const ids = entries.map((entry) => entry.id);
  throw new InputError([{ path: [kind], message: unknownName(kind, id, ids) }], subject);
}
