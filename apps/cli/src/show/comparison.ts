import { comparisonWording } from '@maintopt/wording';
import type { CheckedProblem, Comparison } from 'maintopt';
import { figureLines, wrap } from './layout';
import { planLines } from './plan';

/** The variants side by side, and then the plan of each. */
export function comparisonLines(comparison: Comparison, problem: CheckedProblem): string[] {
  const { title, summary, method, variants } = comparisonWording(comparison, problem);
  return [
    ...wrap(title),
    '',
    ...figureLines(summary),
    ...method.flatMap((text) => ['', text]),
    ...variants.flatMap(({ name, plan, misses }) => [
      '',
      ...wrap(`${name}:`),
      ...planLines(plan),
      ...misses.flatMap((text) => wrap(text)),
    ]),
  ];
}
