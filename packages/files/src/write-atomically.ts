import { mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { SourceError } from './source-error';

const BATCH_CHARACTERS = 2 ** 16;

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'You may not write here. Check the permissions, or name another place.',
  EROFS: 'This disk is read-only. Name another place.',
  ENOSPC: 'The disk is full. Make room, and try again.',
  EISDIR: 'This is a folder. Name a file.',
  EEXIST: 'A file stands where a folder must be. Name another place.',
  ENOTDIR: 'A file stands where a folder must be. Name another place.',
};

let drafts = 0;

/**
 * Writes a text, or its pieces as they come, and makes the folder if need be. Whatever happens, a
 * reader finds the old file or the whole new one. Throws a SourceError if the disk refuses.
 */
export async function writeAtomically(
  file: string,
  text: string | Iterable<string> | AsyncIterable<string>,
): Promise<void> {
  const draft = join(
    dirname(file),
    `.${basename(file).slice(0, 50)}.${process.pid}-${drafts++}.tmp`,
  );
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeDraft(draft, typeof text === 'string' ? [text] : text);
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw writeError(file, error);
  }
}

async function writeDraft(draft: string, pieces: Iterable<string> | AsyncIterable<string>) {
  const handle = await open(draft, 'w');
  try {
    let batch = '';
    for await (const piece of pieces) {
      batch += piece;
      if (batch.length < BATCH_CHARACTERS) continue;
      await handle.appendFile(batch);
      batch = '';
    }
    await handle.appendFile(batch);
    await handle.datasync();
  } finally {
    await handle.close();
  }
}

/** What the system said of writing to a place, as a SourceError. Any other error is left as it is. */
export function writeError(place: string, error: unknown): unknown {
  const { code = '', syscall, message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  return new SourceError([{ place, message: CAUSES[code] ?? `Cannot be written: ${message}.` }]);
}
