import { crc32 } from 'node:zlib';
import { refuse, SourceError } from '@maintopt/files';
import { Inflate } from 'fflate';
import { type Bytes, chunksOf } from '../bytes';
import { MEGABYTE } from '../limits';

/** Deflate expands a thousandfold at most, so a step unpacks to 8 MB at most. */
const STEP = 2 ** 13;
const LONGEST_TAIL = 2 ** 16 + 22;
const IN_ZIP64 = 0xffffffff;

interface Entry {
  readonly deflated: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

/** The parts of a workbook, unpacked a little at a time and never past their declared size. */
export class Zip {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly bytes: Bytes) {
    try {
      this.readDirectory();
    } catch (error) {
      this.refuseDamaged(error);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  checkSize(paths: readonly string[], maxMegabytes: number): void {
    const sizes = paths.map((path) => this.entries.get(path.toLowerCase())?.size ?? 0);
    if (sizes.reduce((sum, size) => sum + size, 0) <= maxMegabytes * MEGABYTE) return;
    const fault = `This workbook unpacks to more than the limit of ${maxMegabytes} MB.`;
    refuse(this.bytes.name, `${fault} Save the table as CSV.`);
  }

  *text(path: string): Generator<string> {
    const entry = this.entries.get(path.toLowerCase()) ?? this.refuseDamaged();
    const decoder = new TextDecoder();
    let [size, checksum, text] = [0, 0, ''];
    const take = (data: Uint8Array) => {
      if ((size += data.length) > entry.size) this.refuseDamaged();
      if (data.length > 0) checksum = crc32(data, checksum);
      text += decoder.decode(data, { stream: true });
    };
    const inflate = new Inflate(take);
    try {
      const header = this.bytes.slice(entry.offset, entry.offset + 30);
      const start = entry.offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
      const end = Math.min(start + entry.packedSize, this.bytes.size);
      for (const chunk of chunksOf(this.bytes, start, end, STEP)) {
        if (entry.deflated) inflate.push(chunk);
        else take(chunk);
        yield text;
        text = '';
      }
      if (entry.deflated && size < entry.size) inflate.push(new Uint8Array(), true);
    } catch (error) {
      this.refuseDamaged(error);
    }
    if (size !== entry.size || checksum !== entry.checksum) this.refuseDamaged();
    yield text;
  }

  refuseDamaged(cause?: unknown): never {
    if (cause instanceof SourceError) throw cause;
    return refuse(this.bytes.name, 'This workbook is damaged or cut short. Save it again.');
  }

  private readDirectory(): void {
    const { bytes } = this;
    const tail = bytes.slice(Math.max(0, bytes.size - LONGEST_TAIL), bytes.size);
    const end = tail.lastIndexOf('PK\x05\x06');
    if (end < 0) this.refuseDamaged();
    let start = tail.readUInt32LE(end + 16);
    if (start === IN_ZIP64)
      start = Number(tail.readBigUInt64LE(tail.lastIndexOf('PK\x06\x06') + 48));
    const directory = bytes.slice(start, start + 16 * MEGABYTE);
    for (let at = 0; directory.toString('latin1', at, at + 4) === 'PK\x01\x02';) {
      const extras = at + 46 + directory.readUInt16LE(at + 28);
      const comment = extras + directory.readUInt16LE(at + 30);
      let wide = extras;
      while (wide < comment && directory.readUInt16LE(wide) !== 1) {
        wide += 4 + directory.readUInt16LE(wide + 2);
      }
      wide -= 4;
      const [size, packedSize, offset] = [24, 20, 42]
        .map((field) => directory.readUInt32LE(at + field))
        .map((value) =>
          value < IN_ZIP64 ? value : Number(directory.readBigUInt64LE((wide += 8))),
        );
      const path = directory.toString('utf8', at + 46, extras).replaceAll('\\', '/');
      const deflated = directory.readUInt16LE(at + 10) !== 0;
      const checksum = directory.readUInt32LE(at + 16);
      this.entries.set(path.toLowerCase(), { deflated, checksum, size, packedSize, offset });
      at = comment + directory.readUInt16LE(at + 32);
    }
  }
}
