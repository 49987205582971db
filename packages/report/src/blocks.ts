import type { FittedLifetime } from '@maintopt/analysis';
import {
  alerts,
  bullets,
  type Content,
  type Figure,
  figures,
  section,
  table,
} from '@maintopt/charts';
import type { TextTable } from '@maintopt/wording';

export const wordTable = (title: string, { header, rows }: TextTable): Content =>
  table({ title, header, rows, words: [0, 1, 2] });

/** Names in the first column, and figures in the rest. */
export const figureTable = (title: string, { header, rows }: TextTable): Content =>
  table({ title, header, rows, words: [0] });

export const warningBox = (warnings: readonly string[]): Content =>
  alerts([...new Set(warnings)].map((text) => `Warning: ${text}`));

export const gallery = (list: readonly Figure[]): Content =>
  list.length > 0 ? figures('large', list) : [];

/** Nothing, if there are no figures. */
export const figureSection = (title: string, list: readonly Figure[]): Content =>
  list.length > 0 ? section(title, gallery(list)) : [];

export function fittedSection(fitted: readonly FittedLifetime[] = []): Content {
  if (fitted.length === 0) return [];
  return section(
    'Lifetimes fitted to records',
    bullets(fitted.flatMap(({ path, summary, notes }) => [`${path}: ${summary}`, ...notes])),
    warningBox(fitted.flatMap(({ warnings }) => warnings)),
  );
}
