import type { Shape } from '../check-plugin';
import type { Plugin } from '../plugin';
import type { CONTRIBUTIONS } from '../tokens';
import { guardEvaluator } from './evaluator';
import { guardLifetime } from './lifetime';
import { guardPolicy } from './policy';
import { guardLocalOptimizer, guardSolver } from './solver';
import { Watch } from './watch';

export type Kind = keyof typeof CONTRIBUTIONS;

const GUARDS: Record<Kind, [Shape, (built: never, watch: Watch) => object]> = {
  lifetimes: ['lifetime', guardLifetime],
  policies: ['policy', guardPolicy],
  evaluators: ['evaluator', guardEvaluator],
  solvers: ['solver', guardSolver],
  localOptimizers: ['local optimiser', guardLocalOptimizer],
};

/** Builds what a plugin brings, checks its shape, and puts a watch on it. */
export function guarded(plugin: Plugin, kind: Kind, build: () => unknown): object {
  const [shape, guard] = GUARDS[kind];
  const built = new Watch(plugin, `one ${shape}`).call('its factory', build);
  const { id } = Object(built) as { id?: unknown };
  const watch = new Watch(plugin, typeof id === 'string' ? `the ${shape} "${id}"` : `one ${shape}`);
  watch.expect(built, shape);
  return guard(built as never, watch);
}
