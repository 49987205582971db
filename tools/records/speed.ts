/** Times the reading of a million records beside Papa Parse: `ts-node tools/records/speed.ts`. */
import { createRandom } from '@maintopt/numerics';
import { readRecords } from '@maintopt/tables';
import Papa from 'papaparse';

const ROWS = 1_000_000;
const ROUNDS = 3;

/** The least CPU seconds of a few rounds. `read` gives the number of rows. */
async function time(read: () => number | Promise<number>): Promise<number> {
  let least = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const started = process.cpuUsage();
    if ((await read()) !== ROWS) throw new Error('Rows were missed.');
    const { user, system } = process.cpuUsage(started);
    least = Math.min(least, (user + system) / 1e6);
  }
  return least;
}

async function main(): Promise<void> {
  const random = createRandom(1);
  const row = () => `${(1 + 50 * random.uniform()).toFixed(3)},${random.integer(2)},0.5`;
  const bytes = Buffer.from(`time,event,entry\n${Array.from({ length: ROWS }, row).join('\n')}`);
  const ours = await time(async () => (await readRecords({ name: 'records', bytes })).rows);
  const peer = await time(
    () => Papa.parse(bytes.toString(), { header: true, dynamicTyping: true }).data.length,
  );
  console.log(`maintopt, two passes and all checks: ${ours.toFixed(2)} s`);
  console.log(
    `Papa Parse, to numbers: ${peer.toFixed(2)} s, ${(peer / ours).toFixed(1)} times as long`,
  );
}

void main();
