import { type Study, studyWording } from '@maintopt/analysis';
import type { TextTable } from '@maintopt/wording';
import { pad, widest, WIDTH, wrap } from './layout';
import { tornadoLines } from './tornado';

const GAP = '  ';

/** The answer first, then every point, then what qualifies them. */
export function studyLines(study: Study): string[] {
  const { title, answers, today, table, notes } = studyWording(study);
  const wrapped = (sentences: readonly string[]) =>
    sentences.flatMap((text) => wrap(text, WIDTH, GAP));
  const blocks = [
    wrap(title),
    ...answers.map(({ heading, sentences }) =>
      wrapped([...(heading ? [`${heading}:`] : []), ...sentences]),
    ),
    study.kind === 'tornado' ? tornadoLines(study) : [],
    wrapped(today),
    table.rows.length > 0 ? pointLines(table, study.kind === 'tornado' ? 1 : 0) : [],
    wrapped(notes),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines));
}

/** Plans that do not fit beside their figures are numbered, and listed underneath. */
function pointLines({ header, rows }: TextTable, leftColumns: number): string[] {
  const last = header.length - 1;
  const inFull = columns({ header, rows }, leftColumns);
  if (widest(inFull) <= WIDTH) return inFull;
  const numbers = new Map<string, string>();
  for (const row of rows) numbers.set(row[last], numbers.get(row[last]) ?? `#${numbers.size + 1}`);
  const numbered = rows.map((row) => row.with(last, `${numbers.get(row[last])}`));
  const width = widest([...numbers.values()]);
  const hang = ' '.repeat(width + GAP.length);
  return [
    ...columns({ header, rows: numbered }, leftColumns),
    '',
    ...[...numbers].flatMap(([plan, number]) => wrap(pad(number, width) + GAP + plan, WIDTH, hang)),
  ];
}

/** A title wraps to the width of its column's cells. The last column is text. */
function columns({ header, rows }: TextTable, leftColumns: number): string[] {
  const widths = header.map((title, at) =>
    widest([...wrap(title, 1), ...rows.map((row) => row[at])]),
  );
  const titles = header.map((title, at) => wrap(title, widths[at]));
  const height = Math.max(...titles.map((lines) => lines.length));
  const head = Array.from({ length: height }, (_, at) =>
    titles.map((lines) => lines[at - height + lines.length] ?? ''),
  );
  const side = (at: number) => (at < leftColumns || at === header.length - 1 ? 'left' : 'right');
  return [...head, ...rows].map((row) =>
    row
      .map((cell, at) => pad(cell, widths[at], side(at)))
      .join(GAP)
      .trimEnd(),
  );
}
