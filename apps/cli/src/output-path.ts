import { SourceError, writeError } from '@maintopt/files';
import { constants, type Stats } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';

/**
 * Refuses a file that could not be written, or that is one of the command's inputs. It comes before
 * the work, which a bad path must not waste.
 */
export async function checkOutputPath(
  place: string,
  file: string,
  inputs: readonly string[],
  example: string,
): Promise<void> {
  const refusal = (message: string) => new SourceError([{ place, message }]);
  try {
    const existing = await statOf(file);
    if (existing && !existing.isFile()) {
      const what = existing.isDirectory() ? 'a folder' : 'a device or a pipe';
      throw refusal(`This is ${what}. Name a file, such as ${example}.`);
    }
    for (const input of existing ? inputs : []) {
      const other = await stat(input === '-' ? '/dev/stdin' : input).catch(() => undefined);
      if (other?.ino !== existing?.ino || other?.dev !== existing?.dev) continue;
      throw refusal('This file is an input, and would be overwritten. Name another.');
    }
    // Missing folders are made, inside the nearest one that exists.
    let folder = dirname(resolve(file));
    while (!(await statOf(folder)) && folder !== dirname(folder)) folder = dirname(folder);
    await access(folder, constants.W_OK);
  } catch (error) {
    throw writeError(place, error);
  }
}

async function statOf(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
