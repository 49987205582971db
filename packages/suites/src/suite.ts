import type { Case } from './case';
import { inspectorCases } from './inspector-assignment/cases';

const SUITES = new Map<string, () => Case[]>([['inspector-assignment', inspectorCases]]);

export const suiteNames: readonly string[] = [...SUITES.keys()];

/** The cases of a built-in suite. */
export function suite(name: string): Case[] | undefined {
  return SUITES.get(name)?.();
}
