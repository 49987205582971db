import { z } from 'zod';
import type { LifetimeFamily, Lifetimes, LifetimeSpec } from '../contracts/lifetime';

/** Joins the families into one schema, told apart by `type`. It is lazy, since mixtures nest. */
export function lifetimesOf(families: readonly LifetimeFamily[]): Lifetimes {
  let members: z.ZodObject[] | undefined;
  const union = (shape: z.ZodRawShape) =>
    z.lazy(() => {
      members ??= families.map((family) =>
        family
          .parameters(lifetimes)
          .safeExtend({ type: z.literal(family.id).describe(family.summary) }),
      );
      const [first, ...rest] = members.map((member) => member.safeExtend(shape));
      return z.discriminatedUnion('type', [first, ...rest]);
    });

  const lifetimes: Lifetimes = {
    schema: union({}) as unknown as z.ZodType<LifetimeSpec>,
    schemaWith: (shape) => union(shape) as never,
    create(spec) {
      const family = families.find(({ id }) => id === spec.type);
      if (!family) throw new RangeError(`No lifetime is of type ${spec.type}.`);
      return family.create(spec, lifetimes);
    },
  };
  return lifetimes;
}
