import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './entries';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** The licences of the packages to which these bundled files belong. Equal texts stand once. */
export function notices(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const packagesByText = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const { title, text } = licenceOf(join(ROOT, folder));
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), title]);
  }
  const sections = [...packagesByText].map(([text, titles]) => `${titles.join('\n')}\n\n${text}`);
  return `${['This folder holds code of the following packages.', ...sections].join(RULE)}\n`;
}

function licenceOf(folder: string): { title: string; text: string } {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json')) as Manifest;
  const files = readdirSync(folder).filter((file) =>
    /^(licen[cs]e|(copyright)?notice)/i.test(file),
  );
  const title = `${name} ${version} (${license})`;
  if (files.length > 0) return { title, text: files.map(read).join('\n\n') };
  const holder = typeof author === 'object' ? author.name : author;
  if (!license || !holder) throw new Error(`${name} is bundled, but has no licence to ship.`);
  return { title, text: `By ${holder}, under the ${license} licence. It ships no text of it.` };
}
