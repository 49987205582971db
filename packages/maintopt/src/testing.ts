import type { Plugin } from '@maintopt/core';
import { type Check, checksOf, type ConformanceOptions } from '@maintopt/testing';
import { builtInPlugins } from './built-in-plugins';

export type { Check, ConformanceOptions };

/**
 * The checks of each lifetime, policy, evaluator and solver that a plugin brings, for any runner:
 * `for (const { name, run } of conformance(plugin)) test(name, run);`
 */
export function conformance(plugin: Plugin, options: ConformanceOptions = {}): Check[] {
  return checksOf(plugin, builtInPlugins, options);
}
