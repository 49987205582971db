import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { csvLine } from './csv-line';
import { writeAtomically } from './write-atomically';

let folder;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'maintopt-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test('pieces are joined, in a folder that is made for them', async () => {
  const file = join(folder, 'a/b.txt');
  await writeAtomically(file, Array(50_000).fill('né\n'));
  expect(readFileSync(file, 'utf8')).toBe('né\n'.repeat(50_000));
});

test('a write that fails half-way leaves the old file, and nothing else', async () => {
  const file = join(folder, 'runs.csv');
  await writeAtomically(file, 'old');
  function* broken() {
    yield 'new'.repeat(100_000);
    throw new Error('Broke.');
  }
  await expect(writeAtomically(file, broken())).rejects.toThrow('Broke.');
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['runs.csv'], 'old']);
});

test('a place that cannot be written is named', async () => {
  await writeAtomically(join(folder, 'a'), '');
  await expect(writeAtomically(join(folder, 'a/b'), '')).rejects.toThrow(/a\/b: A file stands/);
});

test('in CSV, text stays text and a negative number stays a number', () => {
  expect(csvLine(['=1+1', ' @a', '-x', -1.5, null, 'a,"b"', 'a;=1', 'a-b'])).toBe(
    `'=1+1,' @a,'-x,-1.5,,"a,""b""","a;=1",a-b\n`,
  );
});
