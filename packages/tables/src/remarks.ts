import { quote, textOf } from './cells/words';
import { listSome, MOST_LISTED } from './list-some';
import type { SheetRow } from './sheet';

/** Gathers rows under what there is to say of them, so that a million rows make one note. */
export class Remarks {
  private readonly all = new Map<string, { start: string; positions: number[]; count: number }>();

  add(remark: string, { position, cells }: SheetRow): void {
    let rows = this.all.get(remark);
    if (!rows) {
      const start = quote(cells.map(textOf).filter(Boolean).join(' '));
      this.all.set(remark, (rows = { start, positions: [], count: 0 }));
    }
    if (rows.count++ < MOST_LISTED) rows.positions.push(position);
  }

  notes(): string[] {
    return Array.from(this.all, ([remark, { start, positions, count }]) =>
      count === 1
        ? `${remark}: row ${positions[0]}, ${start}.`
        : `${remark}: rows ${listSome(positions, count)}, the first being ${start}.`,
    );
  }
}
