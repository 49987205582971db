import { z } from 'zod';
import type { LifetimeFamily, LifetimeModel } from '../../contracts/lifetime';
import type { Watch } from './watch';

const FUNCTIONS = [
  'survival',
  'cdf',
  'density',
  'hazard',
  'quantile',
  'inverseSurvival',
  'sample',
] as const;

export function guardLifetime(family: LifetimeFamily, watch: Watch): LifetimeFamily {
  return watch.over(family, [], {
    parameters(lifetimes) {
      const schema = watch.call('parameters', () => family.parameters(lifetimes));
      if (schema instanceof z.ZodObject) return schema;
      throw watch.fault('must return z.strictObject({ ... }) from parameters.');
    },
    create(parameters, lifetimes) {
      const model = watch.call('create', () => family.create(parameters, lifetimes));
      watch.expect(model, 'lifetime model', 'a model');
      const checked = FUNCTIONS.map((name) => [name, numeric(model, name, watch)] as const);
      return watch.over(model, [], Object.fromEntries(checked));
    },
  });
}

function numeric(model: LifetimeModel, name: (typeof FUNCTIONS)[number], watch: Watch) {
  const method = model[name].bind(model) as (given: unknown) => number;
  return (given: unknown) => {
    let value;
    try {
      value = method(given);
    } catch (error) {
      throw watch.blame(name, error);
    }
    // A NaN that went in is the caller's fault.
    if ((typeof value === 'number' && !Number.isNaN(value)) || Number.isNaN(given)) return value;
    throw watch.fault(`returned ${value} from ${name}(${typeof given === 'number' ? given : ''}).`);
  };
}
