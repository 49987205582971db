import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from './execute';

/** The fenced blocks of a Markdown file. */
export function blocksOf(file: string): { language: string; code: string }[] {
  const blocks = readFileSync(file, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```$/gm);
  return [...blocks].map(([, language, code]) => ({ language, code }));
}

/**
 * Does what a page says, in a folder: runs each `sh` block, and saves each other block under the
 * name in its first line. Gives what the commands printed.
 */
export async function follow(page: string, cwd: string): Promise<string> {
  let printed = '';
  for (const { language, code } of blocksOf(page)) {
    // Should maintopt be missing, npx must fail rather than fetch a package of that name.
    const script = `export npm_config_yes=false npm_config_offline=true\n${code}`;
    if (language === 'sh') printed += await succeed('bash', ['-ec', script], { cwd });
    else writeFileSync(join(cwd, /^\/\/ (\S+)/.exec(code)?.[1] ?? ''), code);
  }
  return printed;
}
