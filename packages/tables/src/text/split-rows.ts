import { LIMITS, LONG_CELL } from '../limits';
import type { SheetRow } from '../sheet';

const UNCLOSED = 'A cell opens a quotation mark and does not close it. Close it, or remove it.';

/** How far to look for a closing quotation mark, so that many open ones take linear time. */
const MOST_LINES_IN_ROW = 200;

/**
 * Splits lines into cells. Unlike a general CSV parser, it keeps a stray quotation mark from
 * taking the rest of the file with it: that row gets a fault, and the next line is a row again.
 */
export function* splitRows(batches: Iterable<string[]>, separator: string): Generator<SheetRow> {
  const source = batches[Symbol.iterator]();
  let lines: string[] = [];
  let next = 0;
  const lineAhead = (offset: number): string | undefined => {
    while (next + offset >= lines.length) {
      const batch = source.next();
      if (batch.done) return undefined;
      lines = lines.slice(next).concat(batch.value);
      next = 0;
    }
    return lines[next + offset];
  };

  for (let position = 1, line; (line = lineAhead(0)) !== undefined; position++) {
    const quoted = line.includes('"') ? splitQuoted(lineAhead, separator) : undefined;
    const cells = quoted?.cells ?? splitPlain(line, separator);
    let fault = quoted === null ? UNCLOSED : undefined;
    if (line.length > LIMITS.cellLength && cells.some((cell) => cell.length > LIMITS.cellLength)) {
      fault = LONG_CELL;
    }
    const taken = quoted?.lines ?? 1;
    const swallows = taken > 1 && (lineAhead(1) ?? '').split(separator).length >= cells.length;
    next += taken;
    if (cells[0] !== '' || cells.some(Boolean)) yield { position, cells, fault, swallows };
  }
}

function splitPlain(line: string, separator: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end; (end = line.indexOf(separator, start)) >= 0; start = end + 1) {
    cells.push(line.slice(start, end).trim());
  }
  cells.push(line.slice(start).trim());
  return cells;
}

/** Null if a quotation mark is left open. */
function splitQuoted(lineAhead: (offset: number) => string | undefined, separator: string) {
  const cells: string[] = [];
  let line = lineAhead(0) ?? '';
  let lines = 1;
  for (let at = 0; at <= line.length;) {
    let cell = '';
    const opened = lines;
    while (line[at] === ' ' || line[at] === '\ufeff') at++;
    // ="007" is how exports keep a spreadsheet from taking text for a number.
    if (line.startsWith('="', at)) at++;
    if (line[at] === '"') {
      for (at++; ;) {
        const close = line.indexOf('"', at);
        if (close < 0) {
          const more = lineAhead(lines++);
          if (more === undefined || lines > MOST_LINES_IN_ROW) return null;
          cell += `${line.slice(at)}\n`;
          if (cell.length > LIMITS.cellLength) return null;
          [line, at] = [more, 0];
          continue;
        }
        cell += line.slice(at, close);
        at = close + 1;
        if (line[at] !== '"') break;
        cell += line[at++];
      }
    }
    const found = line.indexOf(separator, at);
    const end = found < 0 ? line.length : found;
    const after = line.slice(at, end);
    if (lines > opened && after.trim()) return null;
    cells.push((cell + after).trim());
    at = end + 1;
  }
  return { cells, lines };
}
