import { finish } from '@maintopt/core';
import { Slsqp } from '@maintopt/solver-slsqp';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ACCURACY, boundsOf, compile, judge, type Definition } from './definition';
import { definitions } from './problems';

type Run = ReturnType<typeof judge> & { evaluations: number };
type ScipyRun = { x: (number | null)[]; evaluations: number };
type ScipyOutput = { version: string; results: { defaults: ScipyRun; tight: ScipyRun }[] };

function runOurs(definition: Definition) {
  const problem = compile(definition);
  let evaluations = 0;
  const evaluate = (x: Float64Array, constraints: Float64Array) => {
    evaluations++;
    return problem.evaluate(x, constraints);
  };
  const { x, status } = finish(new Slsqp().minimize({ ...problem, evaluate }));
  return { ...judge(definition, x), evaluations, status };
}

function runScipy(): ScipyOutput {
  const input = JSON.stringify(definitions.map((each) => ({ ...each, ...boundsOf(each) })));
  try {
    const script = join(__dirname, 'solve_scipy.py');
    return JSON.parse(
      execFileSync('python3', [script], { input, encoding: 'utf8' }),
    ) as ScipyOutput;
  } catch {
    console.error('The comparison needs python3 with SciPy: pip install scipy');
    return process.exit(2);
  }
}

function judgeScipy(definition: Definition, { x, evaluations }: ScipyRun): Run {
  const point = x.map((value) => value ?? NaN);
  return { ...judge(definition, point), evaluations };
}

/** Of two runs that reach the optimum, the cheaper is the better. */
function better(a: Run, b: Run): Run {
  if (a.reached && b.reached) return a.evaluations <= b.evaluations ? a : b;
  if (a.feasible !== b.feasible) return a.feasible ? a : b;
  return a.objective <= b.objective ? a : b;
}

function cell({ feasible, reached, excess, evaluations }: Run): string {
  const error = feasible ? excess.toExponential(0) : 'infeasible';
  return `${reached ? 'yes' : 'NO '} ${error.padStart(10)} ${String(evaluations).padStart(6)}`;
}

const { version, results } = runScipy();
const rows = definitions.map((definition, i) => {
  const defaults = judgeScipy(definition, results[i].defaults);
  const tight = judgeScipy(definition, results[i].tight);
  return { definition, ours: runOurs(definition), defaults, tight, best: better(defaults, tight) };
});

const line = (...cells: string[]) => console.log(cells.map((text) => text.padEnd(21)).join(' | '));
console.log(`Each cell: optimum reached within ${ACCURACY}, relative excess, evaluations.\n`);
line('problem, optimum', 'maintopt', 'SciPy, defaults', 'SciPy, tight', 'our status');
for (const { definition, ours, defaults, tight } of rows) {
  const name = `HS${definition.number}`.padEnd(6) + definition.optimum.toPrecision(8);
  line(name, cell(ours), cell(defaults), cell(tight), ours.status);
}

const reached = (key: 'ours' | 'defaults' | 'tight' | 'best') =>
  rows.filter((row) => row[key].reached).length;
console.log(`\nOf ${rows.length} problems, maintopt reaches ${reached('ours')}.`);
for (const key of ['defaults', 'tight', 'best'] as const) {
  const both = rows.filter((row) => row.ours.reached && row[key].reached);
  const logs = both.map((row) => Math.log(row.ours.evaluations / row[key].evaluations));
  const ratio = Math.exp(logs.reduce((sum, value) => sum + value) / both.length).toFixed(2);
  console.log(
    `SciPy ${version} (${key}) reaches ${reached(key)}; on the ${both.length} that both reach, ` +
      `we use ${ratio} times its evaluations (geometric mean).`,
  );
}
if (reached('ours') < reached('best')) process.exitCode = 1;
