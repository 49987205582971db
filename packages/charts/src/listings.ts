import { stringify } from 'yaml';
import type { Content } from './html';
import { code, subheading } from './page';

/** Commands, given word by word, as they can be pasted into a POSIX shell. */
export function commandLines(commands: readonly (readonly string[])[]): Content {
  return code(commands.map((words) => words.map(quoted).join(' ')).join('\n'));
}

export function inputFile(name: string, value: unknown): Content {
  const text = name.endsWith('.json')
    ? JSON.stringify(value, null, 2)
    : stringify(value, { aliasDuplicateObjects: false, lineWidth: 0 });
  return [subheading(name), code(text)];
}

function quoted(word: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
