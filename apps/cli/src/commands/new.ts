import { type Kind, nameFlaw, packageFiles } from '@maintopt/scaffold';
import { InputError } from 'maintopt';
import { mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openApplication } from '../open-application';
import { printLines } from '../show/terminal';
import { VERSION } from '../version';

export function run(kind: Kind, name: string): void {
  const { policies, solvers } = openApplication().list();
  const taken = (kind === 'policy' ? policies : solvers).map(({ id }) => id);
  const flaw = nameFlaw(name, taken);
  if (flaw) throw refusal(flaw);

  const files = packageFiles(kind, name, VERSION);
  writeFolder(name, files);
  printLines([
    ...Object.keys(files).map((file) => `Wrote ${join(name, file)}`),
    '',
    `It works as it is. ${join(name, 'README.md')} shows how to run it and test it.`,
  ]);
}

/** The folder appears whole or not at all, and never in place of another. */
function writeFolder(folder: string, files: Readonly<Record<string, string>>): void {
  const draft = `.${folder}.${process.pid}.tmp`;
  try {
    mkdirSync(folder);
    rmdirSync(folder);
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(draft, name)), { recursive: true });
      writeFileSync(join(draft, name), text);
    }
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    const { code, message } = error as NodeJS.ErrnoException;
    throw refusal(
      code === 'EEXIST'
        ? `"${folder}" exists already, and is left as it is. Choose another name.`
        : `Cannot make the folder "${folder}": ${message}.`,
    );
  }
}

const refusal = (message: string) => new InputError([{ path: [], message }], 'options');
