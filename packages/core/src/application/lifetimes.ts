import { z } from 'zod';
import type { LifetimeFamily, LifetimeModel, Lifetimes, LifetimeSpec } from '../contracts/lifetime';

const MOST_SHARED = 256;

/** The command puts a fitted lifetime in their place. Nothing else may read a file that a problem names. */
function refuseRecords({ input }: { readonly input?: unknown }): string | undefined {
  if (typeof input !== 'object' || input === null || !('records' in input)) return undefined;
  return 'Records cannot stand for a lifetime in the library, the API or a campaign. Fit them with "maintopt fit", and give the fitted model in their place.';
}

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
      return z.discriminatedUnion('type', [first, ...rest], { error: refuseRecords });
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

/** The same lifetimes, but the latest models are kept, and given again for an equal spec. */
export function sharing(lifetimes: Lifetimes): Lifetimes {
  const models = new Map<string, LifetimeModel>();
  let last: { spec: LifetimeSpec; model: LifetimeModel } | undefined;
  return {
    ...lifetimes,
    create(spec) {
      // Writing numbers out is slow, and the spec is most often that of the call before.
      if (last && isSame(spec, last.spec)) return last.model;
      const key = JSON.stringify(spec);
      const model = models.get(key) ?? lifetimes.create(spec);
      if (models.size === MOST_SHARED) models.clear();
      models.set(key, model);
      last = { spec: { ...spec }, model };
      return model;
    },
  };
}

/** For specs that hold no list or mapping. */
function isSame(spec: LifetimeSpec, other: LifetimeSpec): boolean {
  for (const key in spec)
    if (spec[key] !== other[key] || typeof spec[key] === 'object') return false;
  for (const key in other) if (!(key in spec)) return false;
  return true;
}
