import type { LifetimeFamily, Lifetimes, LifetimeSpec } from '@maintopt/core';
import { z } from 'zod';
import { families } from './families';

const union = (shape: z.ZodRawShape) =>
  z.lazy(() => {
    const [first, ...rest] = families.map((family) =>
      family.parameters(lifetimes).safeExtend({ ...shape, type: z.literal(family.id) }),
    );
    return z.discriminatedUnion('type', [first, ...rest]);
  });

/** For tests: the families joined as an application joins them. */
export const lifetimes: Lifetimes = {
  schema: union({}) as never,
  schemaWith: (shape) => union(shape) as never,
  create: (spec) =>
    (families.find(({ id }) => id === spec.type) as LifetimeFamily).create(spec, lifetimes),
};

/** For tests: the model of a spec, which must pass the schema. */
export function modelOf(spec: LifetimeSpec) {
  return lifetimes.create(lifetimes.schema.parse(spec));
}
