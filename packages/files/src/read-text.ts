import { createReadStream } from 'node:fs';
import { decodeText } from './decode-text';
import { refuse } from './source-error';
import type { SourceText } from './source-text';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file. Check the name and the folder.',
  ENOTDIR: 'There is no such file. Check the name and the folder.',
  EISDIR: 'This is a folder. Name a file in it.',
  EACCES: 'You may not read this file. Check its permissions.',
};

/** Reads and decodes a file, or standard input for `-`. Throws a SourceError. */
export async function readText(file: string, maxMegabytes: number): Promise<SourceText> {
  const name = file === '-' ? '<stdin>' : file || '""';
  const bytes = await readBytes(file, maxMegabytes * 2 ** 20).catch((error) =>
    refuseUnreadable(name, error),
  );
  if (bytes) return decodeText(name, bytes);
  return refuse(name, `Is larger than the limit of ${maxMegabytes} MB. Is it the right file?`);
}

export function refuseUnreadable(name: string, error: unknown): never {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return refuse(name, CAUSES[code] ?? `Cannot be read: ${message}.`);
}

/** Stops at the limit, since a pipe has no size to ask for and may have no end. */
export async function readBytes(file: string, limit: number): Promise<Buffer | undefined> {
  const stream: AsyncIterable<Buffer> = file === '-' ? process.stdin : createReadStream(file);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
