import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './fit';

const folder = mkdtempSync(join(tmpdir(), 'maintopt-'));
const file = join(folder, 'pumps.csv');
const TABLE = 'time,event,count\n2,1,1\n3,1,1\n5,1,2\n6,0,3\n';

afterEach(() => jest.restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

async function fit(table, flags = {}) {
  writeFileSync(file, table);
  const spies = [process.stdout, process.stderr].map((stream) =>
    jest.spyOn(stream, 'write').mockImplementation(() => true),
  );
  await run(file, flags);
  return spies.map(({ mock }) => mock.calls.join(''));
}

test('--json gives the fits alone on standard output, and warnings go to standard error', async () => {
  const [output, errors] = await fit(TABLE, { json: true, distribution: 'exponential' });
  expect(JSON.parse(output)).toMatchObject({
    formatVersion: 1,
    fits: [{ model: { type: 'exponential', rate: expect.closeTo(4 / 33, 5) } }],
  });
  expect(errors).toContain('Warning: The records hold only 4 failures');
});

test('the ranking fits the screen, and the report is written', async () => {
  const report = join(folder, 'fit.html');
  const [output] = await fit(TABLE, { report });
  expect(output).toMatch(/Log-likelihood[^]*No mixture fit[^]*95 % from[^]*lifetime: \{ type: /);
  expect(output.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(readFileSync(report, 'utf8')).toContain('Fit to pumps.csv');
});

test('records that allow no fit are refused by the name of their file', async () => {
  await expect(fit('time,event\n4,0\n')).rejects.toThrow(`${file}: No unit has failed`);
});
