import type { Metric, Policy } from '@maintopt/core';
import { z } from 'zod';

/** A plan's single values, by their dotted paths. */
export function leavesOf(
  value: unknown,
  path = '',
  into = new Map<string, unknown>(),
): Map<string, unknown> {
  if (typeof value !== 'object' || value === null) return into.set(path, value);
  for (const [key, each] of Object.entries(value))
    leavesOf(each, path ? `${path}.${key}` : key, into);
  return into;
}

interface Described {
  readonly unit?: Metric['unit'];
  readonly description?: string;
  readonly properties?: Readonly<Record<string, Described>>;
  readonly items?: Described;
  readonly anyOf?: readonly Described[];
}

/** What a policy's schema says of each path of its plans. */
export function describer({
  plan,
}: Policy): (path: string) => Pick<Described, 'unit' | 'description'> {
  const root = z.toJSONSchema(plan, { io: 'input', unrepresentable: 'any' }) as Described;
  const merged = (node?: Described): Described => ({ ...node?.anyOf?.[0], ...node });
  return (path) =>
    path
      .split('.')
      .reduce((node, key) => merged(node.items ?? node.properties?.[key]), merged(root));
}
