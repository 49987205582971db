import { type CheckedProblem, type Problem } from './problem';

export interface Variant {
  readonly name: string;
  readonly problem: Problem;
}

/** A problem under each of its policy's variants. The plan is left out: it may fit only one. */
export function variantsOf(stated: Problem, { policy, parameters }: CheckedProblem): Variant[] {
  const variants = policy.variants?.(parameters) ?? [{ name: policy.id, parameters }];
  return variants.map((variant) => ({
    name: variant.name,
    problem: { ...stated, parameters: variant.parameters as object, plan: undefined },
  }));
}
