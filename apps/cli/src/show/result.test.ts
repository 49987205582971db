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

describe('a simulated result', () => {
  const simulated = (savingInterval, changes = {}) =>
    lines({
      standardErrors: { cost: 0.1, risk: 0.0006, life: Infinity },
      intervals: { cost: [0.8, 1.2], risk: [0.0389, 0.0412], life: [5, Infinity] },
      replications: 50,
      baselines: { runToFailure: { ...runToFailure, savingInterval } },
      ...changes,
    }).join(' ');

  test('shows intervals, and no figure for what was too rare to estimate', () => {
    const text = simulated([0.7, 0.8]);
    expect(text).toMatch(/4\.00 ± 0\.12 %.*unknown.*"Cost rate" is 0\.8000 to 1\.200 €\/h/);
    expect(text).toMatch(/95 % interval 70\.0 to 80\.0 %.*50 histories/);
  });

  test('doubts a saving whose interval holds 0', () => {
    expect(simulated([-0.1, 1.6])).toContain('may be simulation noise');
  });

  test('calls a constraint neither met nor missed while it is open', () => {
    const open = {
      metric: 'risk',
      bound: 'max',
      limit: 0.04,
      value: 0.04,
      miss: 0,
      confirmed: false,
    };
    expect(simulated([0.7, 0.8], { constraints: [open] })).toContain(
      'NOT CONFIRMED: "Risk" at most 4.000 %. It is 3.890 % to 4.120 %.',
    );
  });
});

test('a narrow miss of a constraint is visible', () => {
  const constraints = [{ metric: 'risk', bound: 'max', limit: 0.04, value: 0.040001, miss: 1e-6 }];
  expect(lines({ constraints, status: 'infeasible' }).join(' ')).toContain(
    'NOT MET: "Risk" at most 4.0000 %. It is 4.0001 %, 0.0001000 percentage points too high.',
  );
});
