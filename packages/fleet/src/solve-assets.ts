import { type Executor, type Outcome, runAll } from '@maintopt/execution';
import { LRUCache } from 'lru-cache';
import type { Asset, AssetRow } from './asset';
import type { AssetTable } from './asset-table';
import { SeenIds } from './seen-ids';
import type { Solution, SolveBatch, SolvedBatch } from './solve-batch';
import type { AssetKey } from './study';
import { jobOf } from './task';

/** An asset is solved again only if this many other kinds have come since it was last seen. */
const REMEMBERED_KINDS = 10_000;
/** Long enough to hide the cost of a job, and short enough for progress to show. */
const BATCH_SECONDS = 0.05;
const MOST_ROWS_A_BATCH = 512;
const MOST_ROWS_IN_FLIGHT = 16_384;

/** What identical assets share. The batch in which the first of them comes fills it in. */
interface Kind {
  readonly key: AssetKey;
  solution: Solution | undefined;
}

interface Batch {
  readonly rows: { readonly row: AssetRow; readonly kind: Kind }[];
  readonly fresh: Kind[];
}

/** Gives the rows of a table their solutions, in order. */
export class Solving {
  /** The rows that have their solution, and the runs that it took. */
  done = 0;
  runs = 0;
  /** One at first, since nothing is known of how long an asset takes. */
  private batchSize = 1;

  constructor(
    private readonly executor: Executor,
    private readonly shared: Pick<SolveBatch, 'study' | 'measures'>,
    private readonly signal?: AbortSignal,
  ) {}

  /** After an abort, it ends at the first row that has no solution. */
  async *of(rows: AssetTable): AsyncGenerator<Asset[]> {
    const { executor, signal } = this;
    const ids = new SeenIds();
    const batches = runAll(executor, this.batches(rows), { ordered: true, signal });
    for await (const [batch, outcome] of batches) {
      await this.settle(batch.fresh, outcome);
      const assets: Asset[] = [];
      for (const { row: given, kind } of batch.rows) {
        const { row, id, age } = given;
        const { key, solution } = kind;
        if (!solution) break;
        const twin = id === '' ? undefined : ids.add(id, row);
        assets.push({ row, id, age, key, solution, twin, fromAge: false, omitted: undefined });
      }
      this.done += assets.length;
      yield assets;
      if (assets.length < batch.rows.length) return;
    }
  }

  private *batches(rows: AssetTable) {
    const kinds = new LRUCache<AssetKey, Kind>({ max: Math.min(REMEMBERED_KINDS, rows.count) });
    const mostRows = Math.min(MOST_ROWS_A_BATCH, MOST_ROWS_IN_FLIGHT / this.executor.capacity);
    let batch: Batch = { rows: [], fresh: [] };
    for (const row of rows) {
      let kind: Kind | undefined =
        'key' in row
          ? kinds.get(row.key)
          : { key: '', solution: { status: 'unreadable', message: row.fault } };
      if (!kind) {
        kind = { key: (row as { key: AssetKey }).key, solution: undefined };
        kinds.set(kind.key, kind);
        batch.fresh.push(kind);
      }
      batch.rows.push({ row, kind });
      if (batch.fresh.length < this.batchSize && batch.rows.length < mostRows) continue;
      yield { ...batch, job: this.jobFor(batch.fresh) };
      batch = { rows: [], fresh: [] };
    }
    if (batch.rows.length > 0) yield { ...batch, job: this.jobFor(batch.fresh) };
  }

  private jobFor(kinds: readonly Kind[]) {
    return jobOf({ kind: 'solve', ...this.shared, assets: kinds.map(({ key }) => key) });
  }

  private async settle(kinds: readonly Kind[], outcome: Outcome<SolvedBatch>): Promise<void> {
    const { executor, signal } = this;
    if (outcome.type === 'cancelled' || kinds.length === 0) return;
    if (outcome.type === 'done') {
      const { solutions, seconds } = outcome.result;
      solutions.forEach((solution, index) => (kinds[index].solution = solution));
      this.runs += solutions.length;
      const fitting = Math.floor((BATCH_SECONDS * kinds.length) / seconds);
      // A few quick assets, such as refused ones, say little about the rest.
      this.batchSize = Math.max(1, Math.min(fitting, 8 * kinds.length));
    } else if (kinds.length === 1) {
      kinds[0].solution = { status: 'failed', message: mishapOf(outcome) };
      this.runs++;
    } else {
      // One asset has ended the thread, and the others must not fail with it.
      for (const kind of kinds) {
        await this.settle([kind], await executor.run(this.jobFor([kind]), { signal }));
      }
    }
  }
}

export function mishapOf(outcome: Exclude<Outcome<unknown>, { type: 'done' }>): string {
  if (outcome.type === 'refused') return outcome.issues.map(({ message }) => message).join(' ');
  return outcome.type === 'failed' ? outcome.message : `The job ended as ${outcome.type}.`;
}
