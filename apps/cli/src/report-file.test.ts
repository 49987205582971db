import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run as solve } from './commands/solve';

const PROBLEM = readFileSync(join(__dirname, '../../../examples/age-replacement.yaml'), 'utf8');
let home, printed;
const at = (name) => join(home, name);

beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'maintopt-'));
  writeFileSync(at('pump.html'), PROBLEM);
  symlinkSync(at('pump.html'), at('link.html'));
  printed = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  jest.spyOn(process.stderr, 'write').mockReturnValue(true);
});

afterEach(() => {
  jest.restoreAllMocks();
  process.removeAllListeners('SIGINT');
  rmSync(home, { recursive: true });
});

test.each([
  ['pump.html', 'is an input'],
  ['link.html', 'is an input'],
  ['.', 'is a folder'],
  ['report.pdf', 'ends in .html'],
  ['pump.html/report.html', 'A file stands where a folder must be'],
])('--report %s is refused before the solve', async (name, message) => {
  await expect(solve(at('pump.html'), { report: at(name) })).rejects.toThrow(message);
  expect(printed).not.toHaveBeenCalled();
  expect(readFileSync(at('pump.html'), 'utf8')).toBe(PROBLEM);
  expect(existsSync(at('report.pdf'))).toBe(false);
});

test('the report goes into a new folder, and holds the problem as --set left it', async () => {
  const report = at('new/report.html');
  await solve(at('pump.html'), { report, set: ['parameters.costs.failure=123'] });
  expect(readFileSync(report, 'utf8')).toContain('failure: 123');
});
