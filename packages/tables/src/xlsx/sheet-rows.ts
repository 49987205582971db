import { isoDate } from '../cells/dates';
import { LIMITS, LONG_CELL, TOO_WIDE } from '../limits';
import { type Cell, type SheetRow, UNCALCULATED } from '../sheet';
import type { Format } from './formats';
import { attribute, scanXml, unescapeXml, type XmlHandler } from './xml';

export interface Shared {
  readonly strings: readonly string[];
  /** By style. */
  readonly formats: readonly Format[];
  readonly epoch: number;
  readonly damaged: () => never;
}

/** Joins the runs of a text, without the phonetic guides that Japanese text carries. */
export class RichText {
  private text = '';
  private last = '';

  close(name: string, text: string): void {
    if (this.text.length > LIMITS.cellLength) return;
    if (name === 't') [this.last, this.text] = [this.text, this.text + unescapeXml(text)];
    else if (name === 'rPh') this.text = this.last;
  }

  take(): string {
    const text = this.text.trim();
    this.text = this.last = '';
    return text;
  }
}

export function* sheetRows(xml: Iterable<string>, shared: Shared): Generator<SheetRow> {
  const inline = new RichText();
  let ready: SheetRow[] = [];
  let cells: Cell[] = [];
  let [position, column, cellTag, formula] = [0, -1, '', false];
  let value: string | undefined;
  let fault: string | undefined;
  const handler: XmlHandler = {
    open(name, tag) {
      if (name === 'c') {
        const reference = attribute(tag, 'r');
        column = reference ? columnOf(reference) : column + 1;
        if (column < 0) shared.damaged();
        cellTag = tag;
        value = undefined;
        formula = false;
      } else if (name === 'row') {
        position = Number(attribute(tag, 'r')) || position + 1;
        column = -1;
        cells = [];
        fault = undefined;
      } else if (name === 'f') formula = true;
    },
    close(name, text) {
      if (name === 'v') value = text;
      else if (name === 'c') {
        const cell = inline.take() || (value ? cellOf(value, cellTag, shared) : '');
        const missing = formula && cell === '' && attribute(cellTag, 't') !== 'str';
        if (cell === '' && !missing) return;
        if (typeof cell === 'string' && cell.length > LIMITS.cellLength) fault = LONG_CELL;
        if (column >= LIMITS.columns) {
          fault = TOO_WIDE;
          return;
        }
        while (cells.length < column) cells.push('');
        cells[column] = missing ? UNCALCULATED : cell;
      } else if (name !== 'row') inline.close(name, text);
      else if (cells.length > 0) ready.push({ position, cells, fault });
    },
  };
  for (const scan = scanXml(xml, handler, shared.damaged); !scan.next().done; ready = []) {
    yield* ready;
  }
}

function cellOf(value: string, tag: string, { strings, formats, epoch, damaged }: Shared): Cell {
  const type = attribute(tag, 't') ?? 'n';
  if (type === 's') return strings[Number(value)] ?? damaged();
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
  const days = type === 'd' ? isoDate(value) : undefined;
  if (days !== undefined) return { days };
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return unescapeXml(value).trim();
  const format = formats[Number(attribute(tag, 's') ?? 0)];
  if (format === 'hours') return number * 24;
  return format === 'date' ? { days: number + epoch } : number;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0, code; (code = reference.charCodeAt(at)) >= 65; at++) {
    column = column * 26 + (code & 31);
  }
  return column - 1;
}
