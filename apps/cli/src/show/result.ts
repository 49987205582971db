import { resultWording } from '@maintopt/wording';
import type { Metrics, Result } from 'maintopt';
import { figureLines, table, wrap } from './layout';
import { planLines } from './plan';

/** A result for a planner: what to do, what it leads to, what it saves, and how it was found. */
export function resultLines(result: Result, metrics: Metrics): string[] {
  const words = resultWording(result, metrics);
  const { tradeOff } = words;
  const sentences = (texts: readonly string[]) => texts.flatMap((text) => wrap(text));
  const blocks = [
    sentences([words.title]),
    planLines(words.plan),
    figureLines(words.metrics),
    tradeOff ? table([tradeOff.header, ...tradeOff.rows], ['right', 'right', 'right'], 1) : [],
    sentences([...words.intervals, ...words.constraints, ...words.savings, ...words.notes]),
    sentences(words.method),
  ];
  return blocks.flatMap((block) => (block.length > 0 ? ['', ...block] : [])).slice(1);
}
