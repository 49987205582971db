import { z } from 'zod';
import type { Catalog } from '../application/catalog';
import type { Policy } from '../contracts/policy';
import { envelopeSchema } from './problem';

/** The JSON Schema of a policy's problem files. */
export function problemSchema(catalog: Catalog, policy: Policy): Record<string, unknown> {
  const schema = envelopeSchema.extend({
    policy: z.literal(policy.id).describe(policy.summary),
    parameters: catalog.parametersOf(policy),
    plan: policy.plan
      .nullish()
      .describe('What "evaluate" evaluates; for "solve", the plan to compare with.'),
  });
  return { ...z.toJSONSchema(schema, { io: 'input' }), title: `maintopt: ${policy.id}` };
}
