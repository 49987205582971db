import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildCommand, ROOT, scratchFolder } from './checkout';
import { succeed } from './execute';
import { blocksOf } from './follow';

const EXAMPLES = join(ROOT, 'examples/records');
const cwd = scratchFolder();
afterAll(() => rmSync(cwd, { recursive: true, force: true }));

const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

test('the tutorial on records runs, and quotes what its commands print and its files hold', async () => {
  const cli = await buildCommand(join(cwd, 'dist'));
  cpSync(EXAMPLES, join(cwd, 'node_modules/maintopt/examples/records'), { recursive: true });
  const files = readdirSync(EXAMPLES).map((name) => readFileSync(join(EXAMPLES, name), 'utf8'));
  const npx = 'node=$0 cli=$1; npx() { shift; "$node" "$cli" "$@"; }';

  let printed = '';
  for (const { language, code } of blocksOf(join(ROOT, 'docs/tutorials/records.md'))) {
    if (language === 'sh') {
      printed = await succeed('bash', ['-ec', `${npx}\n${code}`, process.execPath, cli], { cwd });
      continue;
    }
    const source = squeeze(language === 'text' ? printed : files.join('\n'));
    for (const passage of code.split('…')) expect(source).toContain(squeeze(passage));
  }
  expect(readFileSync(join(cwd, 'plans.csv'), 'utf8').trim().split('\n')).toHaveLength(121);
});
