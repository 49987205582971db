import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { readBytes, refuse, refuseUnreadable } from '@maintopt/files';
import { LIMITS, MEGABYTE } from './limits';

const CHUNK = 2 ** 16;

/** A file, `-` for standard input, or what was uploaded. */
export type TableSource =
  { readonly file: string } | { readonly name: string; readonly bytes: Uint8Array };

/** Bytes that can be read more than once, and hold nothing open. */
export interface Bytes {
  readonly name: string;
  readonly size: number;
  slice(start: number, end: number): Buffer;
}

export async function openBytes(source: TableSource): Promise<Bytes> {
  const bytes = 'file' in source ? await fromFile(source.file) : held(source.name, source.bytes);
  return bytes.size > LIMITS.megabytes * MEGABYTE
    ? refuse(bytes.name, `Is larger than the limit of ${LIMITS.megabytes} MB. Split it.`)
    : bytes;
}

export function* chunksOf(bytes: Bytes, start = 0, end = bytes.size, step = CHUNK) {
  for (let at = start; at < end; at += step) yield bytes.slice(at, Math.min(at + step, end));
}

function held(name: string, { buffer, byteOffset, length }: Uint8Array): Bytes {
  const all = Buffer.from(buffer, byteOffset, length);
  return { name, size: length, slice: (start, end) => all.subarray(start, end) };
}

async function fromFile(file: string): Promise<Bytes> {
  const name = file === '-' ? '<stdin>' : file || '""';
  const unreadable = (error: unknown) => refuseUnreadable(name, error);
  let stats;
  try {
    stats = file === '-' ? undefined : statSync(file);
  } catch (error) {
    return unreadable(error);
  }
  if (!stats?.isFile()) {
    const piped = await readBytes(file, LIMITS.pipedMegabytes * MEGABYTE).catch(unreadable);
    const limit = `Is larger than the limit of ${LIMITS.pipedMegabytes} MB for a pipe.`;
    return piped ? held(name, piped) : refuse(name, `${limit} Save it as a file, and name that.`);
  }
  const { size, mtimeMs } = stats;
  const slice = (start: number, end: number): Buffer => {
    const chunk = Buffer.alloc(Math.max(0, Math.min(end, size) - start));
    let unchanged;
    try {
      const descriptor = openSync(file, 'r');
      try {
        const read = chunk.length && readSync(descriptor, chunk, 0, chunk.length, start);
        unchanged = read === chunk.length && fstatSync(descriptor).mtimeMs === mtimeMs;
      } finally {
        closeSync(descriptor);
      }
    } catch (error) {
      return unreadable(error);
    }
    return unchanged ? chunk : refuse(name, 'Changed while it was being read. Try again.');
  };
  return { name, size, slice };
}
