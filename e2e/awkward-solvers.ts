/**
 * The text of a plugin file with solvers that go wrong, and one, `gated`, that stops a campaign in
 * mid-run: it adds a line to the file GATE.arrived, and goes on only once the file GATE exists.
 */
export function awkwardSolvers(library: string): string {
  return `
const { appendFileSync, existsSync } = require('node:fs');
const { definePlugin, fromSteps, z } = require(${JSON.stringify(library)});

const solver = (id, steps, options) => ({
  id,
  summary: 'For tests.',
  handles: ['integers', 'sequences', 'constraints', 'noise'],
  options,
  solve: (search, given) => fromSteps(() => steps(search, given)),
});

function* gated(search, { gate }) {
  appendFileSync(gate + '.arrived', '.\\n');
  while (!existsSync(gate)) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    yield;
  }
  for (let draw = 0; draw < 20; draw++) search.evaluate(search.space.sample(search.random));
  return 'converged';
}

module.exports = definePlugin({
  id: 'awkward',
  solvers: [
    solver('gated', gated, z.strictObject({ gate: z.string().default('gate') })),
    solver('throws', function* () { throw new Error('Out of ideas.'); }),
    solver('spins', function* () { for (;;); }),
    solver('exits', function* () { process.exit(7); }),
  ],
});
`;
}
