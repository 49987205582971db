/** Measures a re-solve through a warm `maintopt serve`, beside the library and the command. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { runBenchmark, solveCold } from '../product';
import { median } from '../statistics';

const POLICIES = ['age-replacement', 'fixed-visits', 'inspector-assignment'];
const ROUNDS = 60;
const COLD_ROUNDS = 5;
/** A re-solve must be this many times as fast as the command, to be worth a server. */
const LEAST_GAIN = 3;

async function milliseconds(rounds: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const started = performance.now();
    await work();
    times.push(performance.now() - started);
  }
  return Number(median(times).toPrecision(2));
}

runBenchmark(async (product) => {
  const app = product.library.createMaintopt();
  const server = spawn(process.execPath, [product.cli, 'serve', '--port', '0']);
  try {
    const url = String((await once(server.stdout, 'data'))[0]).trim();
    const post = async (route: string, body: object) => {
      const response = await fetch(`${url}api/v1/${route}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    };
    const rows = [];
    for (const policy of POLICIES) {
      const problem = app.example(policy);
      const api = await milliseconds(ROUNDS, () => post('solve', { problem }));
      const check = await milliseconds(ROUNDS, () => post('check', { problem }));
      const library = await milliseconds(ROUNDS, () => app.solve(problem));
      const command = await milliseconds(COLD_ROUNDS, () => solveCold(product, problem));
      rows.push({ policy, check, api, library, command, gain: Math.round(command / api) });
    }
    console.log('Median milliseconds. The gain is of the API over the command.');
    console.table(rows);
    return rows.every(({ api, command }) => command / api >= LEAST_GAIN);
  } finally {
    server.kill();
  }
});
