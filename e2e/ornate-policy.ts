/**
 * The text of a plugin file whose policy has kinds of value that no built-in one has. With a price
 * p that adds up all of them, its cost rate p / t + t is least at t = √p.
 */
export function ornatePolicy(library: string): string {
  return `
const { definePlugin, fields, real, z } = require(${JSON.stringify(library)});

const block = z.union([
  fields.cost('A single part.'),
  z.strictObject({ get series() { return z.array(block).min(1); } }),
  z.strictObject({ get parallel() { return z.array(block).min(1); } }),
]);
const sum = (value) =>
  typeof value === 'object' ? Object.values(value ?? {}).reduce((all, each) => all + sum(each), 0) : +value || 0;

module.exports = definePlugin({ id: 'ornate', policies: [{
  id: 'ornate',
  summary: 'Cleans at a fixed <b>interval</b>.',
  parameters: () => z.strictObject({
    structure: block,
    fees: z.record(z.string(), fields.cost('A fee.')).default({}),
    window: z.tuple([z.number(), z.number()]).optional(),
    rush: z.boolean().default(false),
    crew: z.literal([1, 2]).nullable(),
    extra: z.unknown().optional(),
  }),
  plan: z.strictObject({ every: fields.time('The interval.') }),
  metrics: { costRate: { label: 'Cost rate', unit: 'cost/time', of: 'cost', per: 'length' } },
  example: { parameters: { structure: { series: [9] }, crew: null }, plan: { every: 1 } },
  prepare(parameters) {
    const exact = ({ every }) => ({ cost: sum(parameters) + every ** 2, length: every });
    const same = ({ every }) => ({ every });
    const space = { variables: { every: real({ min: 0.1, max: 100 }) } };
    const describe = ({ every }) => [{ when: every, action: 'Clean' }];
    return { space, toPlan: same, toPoint: same, runToFailure: { every: 100 }, simulate: exact, exact, describe };
  },
}] });`;
}
