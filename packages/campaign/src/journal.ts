import type { RunRecord } from '@maintopt/benchmark-report';
import { writeError } from '@maintopt/files';
import {
  appendFileSync,
  closeSync,
  createReadStream,
  fdatasyncSync,
  ftruncateSync,
  openSync,
  readSync,
} from 'node:fs';
import { crc32 } from 'node:zlib';

const NEWLINE = 0x0a;
/** Syncing each line would slow short runs. Only a loss of power can cost what is not synced. */
const SYNC_MILLISECONDS = 1000;

export interface JournalEntry {
  readonly index: number;
  readonly simulated: boolean;
  readonly record: RunRecord;
}

/**
 * The finished runs, a line of JSON each, in the order in which they ended. Memory holds only where
 * each line lies. A line that is cut short or damaged does not count, so its run is made again.
 */
export class Journal {
  private readonly offsets: Float64Array;
  private readonly lengths: Uint32Array;
  private size = 0;
  private count = 0;
  private syncedAt = performance.now();

  static async open(file: string, runs: number): Promise<Journal> {
    let journal: Journal | undefined;
    try {
      journal = new Journal(file, openSync(file, 'a+'), runs);
      await journal.recover();
      return journal;
    } catch (error) {
      journal?.close();
      throw writeError(file, error);
    }
  }

  private constructor(
    private readonly file: string,
    private readonly descriptor: number,
    runs: number,
  ) {
    this.offsets = new Float64Array(runs);
    this.lengths = new Uint32Array(runs);
  }

  get finished(): number {
    return this.count;
  }

  has(index: number): boolean {
    return this.lengths[index] > 0;
  }

  append(entry: JournalEntry): void {
    const line = Buffer.from(`${sealed(entry)}\n`);
    try {
      appendFileSync(this.descriptor, line);
      if (performance.now() - this.syncedAt > SYNC_MILLISECONDS) this.sync();
    } catch (error) {
      throw writeError(this.file, error);
    }
    this.note(entry.index, line.length);
  }

  /** In the campaign's order. */
  *entries(): Generator<JournalEntry> {
    for (let index = 0; index < this.lengths.length; index++) {
      if (!this.has(index)) continue;
      const line = Buffer.allocUnsafe(this.lengths[index]);
      readSync(this.descriptor, line, 0, line.length, this.offsets[index]);
      yield JSON.parse(line.toString()) as JournalEntry;
    }
  }

  sync(): void {
    fdatasyncSync(this.descriptor);
    this.syncedAt = performance.now();
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private async recover(): Promise<void> {
    let rest = Buffer.alloc(0);
    for await (const chunk of createReadStream(this.file) as AsyncIterable<Buffer>) {
      rest = Buffer.concat([rest, chunk]);
      for (let end; (end = rest.indexOf(NEWLINE)) >= 0; rest = rest.subarray(end + 1)) {
        this.note(indexIn(rest.toString('utf8', 0, end)), end + 1);
      }
    }
    if (rest.length > 0) ftruncateSync(this.descriptor, this.size);
  }

  /** Of two lines for one run, the first stands. */
  private note(index: number | undefined, length: number): void {
    if (index !== undefined && this.lengths[index] === 0) {
      this.offsets[index] = this.size;
      this.lengths[index] = length;
      this.count++;
    }
    this.size += length;
  }
}

function sealed(entry: JournalEntry): string {
  const body = JSON.stringify(entry).slice(0, -1);
  return `${body},"crc":${crc32(body)}}`;
}

/** The run of a line whose seal holds. */
function indexIn(line: string): number | undefined {
  const [, body, index, crc] = /^(\{"index":(\d+),.*),"crc":(\d+)\}\r?$/s.exec(line) ?? [];
  return body !== undefined && crc32(body) === Number(crc) ? Number(index) : undefined;
}
