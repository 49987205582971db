import { widthOf } from './layout';
import { plain } from './plain';
import { resultLines } from './result';

const METRICS = {
  risk: { label: 'Risk', unit: 'probability', of: 'failed' },
  repairs: { label: 'Repairs', unit: 'cost/time', of: 'repairs', partOf: 'cost' },
  cost: { label: 'Cost rate', unit: 'cost/time', of: 'cost' },
  life: { label: 'Life', unit: 'time', of: 'length' },
};
const runToFailure = {
  metrics: { cost: 4, repairs: 4, risk: 1, life: Infinity },
  saving: 0.75,
  feasible: true,
};
const RESULT = {
  policy: 'p',
  solver: 's',
  evaluator: 'exact',
  seed: 1,
  status: 'converged',
  evaluations: 9,
  seconds: 1,
  units: { time: 'h', cost: '€' },
  objective: { metric: 'cost', direction: 'minimize' },
  plan: { every: 2.34567, visits: 3, ages: [], replaceAt: null },
  metrics: { cost: 1, repairs: 0.5, risk: 0.04, life: 10 },
  baselines: { runToFailure },
  constraints: [],
  instructions: [],
  notes: [],
};
const lines = (changes = {}) => resultLines({ ...RESULT, ...changes }, METRICS);
const shown = (changes?) => lines(changes).join('\n');

test('metrics have units and percentages, and parts stand under their whole', () => {
  expect(shown()).toMatch(/^Risk +4\.000 % +100\.0 %$/m);
  expect(shown()).toMatch(/^Cost rate \(€\/h\) +1\.000 +4\.000\n {2}Repairs +0\.5000/m);
  expect(shown()).toMatch(/^Life \(h\) +10\.00 +infinite$/m);
});

test("without instructions, the plan's keys are shown", () => {
  expect(shown()).toMatch(/every +2\.346\nvisits +3\nages +none\nreplaceAt +never/);
});

test('close ages stay distinct', () => {
  const instructions = [1000.01, 1000.02].map((when) => ({ when, action: 'Inspect' }));
  expect(shown({ instructions })).toMatch(/1000\.01 +Inspect\n1000\.02 +Inspect/);
});

test('wide characters and escapes keep the columns in line', () => {
  const actions = ['检查轴承', 'Oil\x1b[2J', 'Look'];
  const instructions = actions.map((action, when) => ({ when, action, who: 'X' }));
  const rows = lines({ instructions }).filter((line) => line.endsWith('X'));
  expect(rows.map(widthOf)).toEqual([27, 27, 27]);
  expect(plain(rows[1])).toContain('Oil\\u001b[2J');
});

test('a saving, a loss and a gain in another metric are told apart', () => {
  expect(shown()).toContain('running to failure: saves 3.000 €/h (75.0 %).');
  const current = { metrics: { ...RESULT.metrics, cost: 0.8 }, saving: -0.25, feasible: false };
  expect(lines({ baselines: { runToFailure, current } }).join(' ')).toContain(
    'current plan, which breaks the constraints: costs 0.2000 €/h (25.0 %) more.',
  );
  expect(shown({ objective: { metric: 'risk', direction: 'minimize' } })).toContain(
    '"Risk" falls from 100.0 % to 4.000 %.',
  );
});

test('simulated figures have errors, and a saving within them is doubted', () => {
  const text = lines({ standardErrors: { cost: 2, risk: 0.00123 }, replications: 50 }).join(' ');
  expect(text).toMatch(/4\.00 ± 0\.12 %.*may be simulation noise.*50 histories/);
});

test('a narrow miss of a constraint is visible', () => {
  const constraints = [{ metric: 'risk', bound: 'max', limit: 0.04, value: 0.040001, miss: 1e-6 }];
  expect(lines({ constraints, status: 'infeasible' }).join(' ')).toContain(
    'NOT MET: "Risk" at most 4.0000 %. It is 4.0001 %, 0.0001000 percentage points too high.',
  );
});
