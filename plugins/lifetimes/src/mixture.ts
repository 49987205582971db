import { defineLifetime, type LifetimeSpec } from '@maintopt/core';
import { z } from 'zod';
import { mix } from './mixture-model';

const MAX_COMPONENTS = 50;
/** Counted through every level of nesting, inner mixtures included. */
const MAX_NESTED_COMPONENTS = 200;
/** Lets three weights of 0.333333 pass. */
const SUM_TOLERANCE = 1.001e-6;

export const mixture = defineLifetime({
  id: 'mixture',
  summary: 'A population of several kinds, such as weak and strong units.',
  parameters: (lifetimes) =>
    z
      .strictObject({
        components: z
          .array(
            lifetimes.schemaWith({
              weight: z.number().min(0).describe('The share of the population, from 0 to 1.'),
            }),
          )
          .min(1, 'Give at least one component.')
          .max(MAX_COMPONENTS, `Give at most ${MAX_COMPONENTS} components.`)
          .describe('Lifetimes of any type, each with a weight. The weights sum to 1.'),
      })
      .superRefine(({ components }, context) => {
        const refuse = (message: string) =>
          context.addIssue({ code: 'custom', path: ['components'], message });
        const sum = components.reduce((total, { weight }) => total + weight, 0);
        if (components.length > 0 && Math.abs(sum - 1) > SUM_TOLERANCE) {
          refuse(`The weights sum to ${Number(sum.toPrecision(10))}. Make them sum to 1.`);
        }
        if (countNested(components) > MAX_NESTED_COMPONENTS) {
          refuse(`Give at most ${MAX_NESTED_COMPONENTS} components, counting the nested ones.`);
        }
      }),
  create: ({ components }, lifetimes) =>
    mix(components.map(({ weight, ...spec }) => ({ weight, model: lifetimes.create(spec) }))),
});

function countNested(components: readonly LifetimeSpec[]): number {
  let count = components.length;
  for (const { type, components: inner } of components) {
    if (type === 'mixture') count += countNested(inner as LifetimeSpec[]);
  }
  return count;
}
