import type { FitWording } from '@maintopt/fitting';
import { figureLines, wrap } from './layout';

/** The ranking, and the best fit in full. */
export function fitLines({ records, verdict, ranking, unfitted, fits, use }: FitWording): string[] {
  const blocks = [
    wrap(records.join(' ')),
    ranking.rows.length > 1 ? figureLines(ranking) : [],
    unfitted.flatMap((sentence) => wrap(sentence, undefined, '  ')),
    wrap(
      ranking.rows.length > 1 ? verdict : `${verdict} Its log-likelihood is ${ranking.rows[0][1]}.`,
    ),
    figureLines(fits[0].estimates),
    wrap(use),
    fits[0].yaml.split('\n').map((line) => `  ${line}`),
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}
