/** Writes the made-up tables of examples/records: `ts-node tools/records/generate.ts`. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '@maintopt/numerics';

const FOLDER = join(__dirname, '../../examples/records');
const DAY = 86_400_000;
const YEAR = 365.25 * DAY;
const OBSERVED_FROM = Date.UTC(2015, 0, 1);
const AS_OF = Date.UTC(2025, 11, 31);
const SITES = ['North', 'Harbour', 'Ridge'];

const random = createRandom(1);
const weibull = (scale: number, shape: number) =>
  scale * (-Math.log(random.uniform())) ** (1 / shape);
const dayFirst = (time: number) => new Date(time).toLocaleDateString('en-GB', { timeZone: 'UTC' });

function save(name: string, title: string, lines: readonly string[]): void {
  writeFileSync(join(FOLDER, name), `${title} (made-up data)\n${lines.join('\n')}\n`);
}

/** Each of 120 positions gets a new pump when one fails. Failures before 2015 left no record. */
function pumps(): void {
  const history = ['Serial no.;Installed;Failed on'];
  const register = ['id,installed,parameters.costs.failure'];
  for (let position = 0; position < 120; position++) {
    let installed = Date.UTC(1998, 0, 1) + random.integer(20 * 365) * DAY;
    for (;;) {
      const failed = installed + Math.ceil((weibull(12, 2.8) * YEAR) / DAY) * DAY;
      const row = `S${1000 + history.length};${dayFirst(installed)};`;
      if (failed >= OBSERVED_FROM) history.push(failed > AS_OF ? row : row + dayFirst(failed));
      if (failed > AS_OF) break;
      installed = failed;
    }
    const site = SITES[position % SITES.length];
    register.push(`${site}-${position + 1},${dayFirst(installed)},${site === 'Harbour' ? 90 : ''}`);
  }
  save('pump-failures.csv', 'Pumps in service, 2015 to 2025', history);
  save('pump-register.csv', 'Pumps in service at the end of 2025', register);
}

/** Each of 200 bearings is inspected once a year, and no inspection misses a defect. */
function bearings(): void {
  const log = ['id,age (years),finding'];
  for (let unit = 1; unit <= 200; unit++) {
    const defect = weibull(6, 2.5);
    const failure = defect + weibull(1.2, 1);
    const lastSeen = 2 + 8 * random.uniform();
    const add = (age: number, finding: string) =>
      log.push(`B${unit},${+age.toFixed(3)},${finding}`);
    let age = 1;
    for (; age < Math.min(defect, lastSeen); age++) add(age, 'ok');
    if (lastSeen < Math.min(age, failure)) add(lastSeen, 'running');
    else if (failure < age) add(failure, 'failed');
    else add(age, 'defective');
  }
  save('bearing-inspections.csv', 'Yearly inspections of bearings', log);
}

pumps();
bearings();
