import { createRandom } from '@maintopt/numerics';
import { inspectorCases, randomInspectorProblem } from '@maintopt/suites';
import {
  createMaintopt,
  DecisionSpace,
  definePlugin,
  defineSolver,
  copyPoint,
  fromSteps,
} from '../index';

/** Hands the test a search, so that it can draw plans and compare gradients. */
async function searchOf(problem) {
  let taken;
  const solve = (search) =>
    fromSteps(function* () {
      taken = search;
      yield;
      return 'converged';
    });
  const spy = defineSolver({
    id: 'spy',
    summary: 'Keeps the search.',
    handles: ['sequences', 'constraints'],
    solve,
  });
  await createMaintopt({ plugins: [definePlugin({ id: 'spy', solvers: [spy] })] }).solve(problem, {
    solver: 'spy',
  });
  return taken;
}

async function randomCase(seed) {
  const problem = randomInspectorProblem(seed);
  const search = await searchOf(problem);
  const point = new DecisionSpace(search.model.space).sample(createRandom(seed));
  return { problem, search, point, plan: search.model.toPlan(point) };
}

const app = createMaintopt();
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const expectNear = (value, expected, share) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(share * Math.abs(expected));

const withParameters = (changes) => {
  const example = app.example('inspector-assignment');
  return { ...example, parameters: { ...example.parameters, ...changes } };
};

async function expectAgreement(problem, plan, seed) {
  const replications = 20_000;
  const exact = await app.evaluate(problem, plan);
  const { metrics, standardErrors } = await app.evaluate(problem, plan, { replications, seed });
  // An ending that is seen only a few times has no reliable standard error.
  const rare = (name) => exact.metrics[name] * replications < 50;
  const endings = Object.keys(metrics).filter((name) => name.endsWith('Probability'));
  const rarelySurvives = (1 - exact.metrics.failureProbability) * replications < 50;
  const compared = Object.keys(metrics).filter(
    (name) =>
      !(endings.includes(name) && (rare(name) || (1 - exact.metrics[name]) * replications < 50)) &&
      !(/failure/i.test(name) && rare('failureProbability')) &&
      !(/inspection/i.test(name) && rare('expectedInspections')) &&
      !(name === 'preventiveCostRate' && rarelySurvives) &&
      standardErrors[name] > 0,
  );
  expect(compared.length).toBeGreaterThan(0);
  for (const name of compared) {
    const errors = Math.abs(metrics[name] - exact.metrics[name]) / standardErrors[name];
    expect({ name, within: errors < 4 }).toEqual({ name, within: true });
  }
  expectNear(
    endings.reduce((sum, name) => sum + exact.metrics[name], 0),
    1,
    1e-8,
  );
}

test.each(inspectorCases())(
  'the printed plans of $id have their true figures',
  async ({ problem, printed }) => {
    for (const { plan, metrics } of printed) {
      const result = await app.evaluate(problem, plan);
      for (const name in metrics) expectNear(result.metrics[name], metrics[name], 1e-6);
    }
  },
);

test.each(seeds(40))('simulation agrees with the formulas on random problem %i', async (seed) => {
  const { problem, plan } = await randomCase(seed);
  await expectAgreement(problem, plan, seed);
});

const fixed = (value) => ({ type: 'fixed', value });
const half = (a, b) => ({
  type: 'mixture',
  components: [a, b].map((each) => ({ weight: 0.5, ...each })),
});

test.each([
  ['a defect exactly at an inspection', { timeToDefect: half(fixed(5), fixed(9)) }],
  ['a defect from new', { timeToDefect: half(fixed(0), { type: 'gamma', shape: 0.3, scale: 30 }) }],
  ['no delay', { delayTime: fixed(0) }],
  [
    'a failure exactly at an inspection',
    { timeToDefect: half(fixed(3), fixed(9)), delayTime: half(fixed(2), fixed(7)) },
  ],
  [
    'a team that sees nothing',
    { teams: [{ name: 'regular', falseNegative: 1, inspectionCost: 1 }] },
  ],
  [
    'a team that rejects all',
    { teams: [{ name: 'regular', falsePositive: 1, inspectionCost: 1 }] },
  ],
])('simulation agrees with the formulas for %s', (_, changes) =>
  expectAgreement(withParameters(changes), undefined, 1),
);

test('the formulas for any delay agree with those for an exponential one', async () => {
  const nearly = withParameters({ delayTime: { type: 'weibull', scale: 2, shape: 1 + 1e-10 } });
  const [general, exponential] = [
    await app.evaluate(nearly),
    await app.evaluate(withParameters({})),
  ];
  for (const name in general.metrics)
    expectNear(general.metrics[name], exponential.metrics[name], 1e-8);
});

test('a very rare failure keeps its digits', async () => {
  const problem = withParameters({ timeToDefect: { type: 'exponential', mean: 1 } });
  const { metrics } = await app.evaluate(problem, { inspections: [], replaceAt: 1e-6 });
  // To leading order, the two rates times t^2 / 2.
  expectNear(metrics.failureProbability, (0.5 * 1e-12) / 2, 1e-5);
});

test('the parts add up to the cost rate, and a hiring cost is paid only if the team is used', async () => {
  const teams = ['regular', 'idle'].map((name) => ({ name, inspectionCost: 0.1, hiringCost: 0.3 }));
  const { metrics } = await app.evaluate(withParameters({ teams }));
  const parts = ['inspection', 'hiring', 'preventive', 'failure'].map(
    (part) => metrics[`${part}CostRate`],
  );
  expectNear(
    parts.reduce((sum, part) => sum + part),
    metrics.costRate,
    1e-12,
  );
  expectNear(metrics.hiringCostRate * metrics.cycleLength, 0.3, 1e-12);
});

test.each(seeds(20))(
  'the gradient agrees with finite differences on random problem %i',
  async (seed) => {
    const { search, point } = await randomCase(seed);
    const chart = search.space.chart(point);
    const shares = chart.start.map((_, axis) => (0.3 + axis / 10) / chart.start.length);
    const objective = (at) => search.evaluate(chart.at(at)).objective;
    const size = objective(shares);
    const slopes = copyPoint(point);
    const gradient = new Float64Array(shares.length);
    search.gradient(chart.at(shares), slopes);
    chart.pullBack(shares, slopes, gradient);
    expect(size).toBeGreaterThan(0);
    shares.forEach((share, axis) => {
      const [up, down] = [1, -1].map((sign) =>
        objective(shares.with(axis, share * (1 + sign * 1e-5))),
      );
      expect(Math.abs(gradient[axis] * share - (up - down) / 2e-5) / size).toBeLessThan(1e-4);
    });
  },
);

test.each([-1e-7, 0, 1e-7])(
  'the slopes at both ends of a gap within %d of a fixed delay add up',
  async (excess) => {
    const problem = app.example('inspector-assignment');
    problem.parameters.delayTime = { type: 'fixed', value: 2 };
    const search = await searchOf(problem);
    const at = (time) => ({
      inspections: { times: [time, time + 2 + excess], choices: [0, 0] },
      replaceAt: 11,
    });
    const slopes = at(0);
    search.gradient(at(3), slopes);
    const [up, down] = [3.001, 2.999].map((time) => search.evaluate(at(time)).objective);
    expectNear(slopes.inspections.times[0] + slopes.inspections.times[1], (up - down) / 2e-3, 1e-3);
  },
);

describe('in other units', () => {
  const rescaled = (time, cost, more) => {
    const { parameters } = app.example('inspector-assignment');
    for (const component of parameters.timeToDefect.components) component.scale *= time;
    parameters.delayTime.mean *= time;
    parameters.costs = { preventive: cost, failure: 10 * cost };
    for (const team of parameters.teams) team.inspectionCost *= cost;
    return { policy: 'inspector-assignment', parameters: { ...parameters, ...more } };
  };

  test.each([
    ['dynamic-programming', {}, {}],
    ['asa', {}, {}],
    ['asa', { preset: 'paper' }, {}],
    ['enumeration', {}, { schedule: 'periodic', maxInspections: 5 }],
  ])('%s %j gives the same plan', async (solver, options, more) => {
    const plain = await app.solve(rescaled(1, 1, more), { solver, options });
    const large = await app.solve(rescaled(8760, 1e6, more), { solver, options });
    const teams = ({ plan }) => plan.inspections.map(({ team }) => team);
    const times = ({ plan }) => [...plan.inspections.map(({ time }) => time), plan.replaceAt];
    expect(teams(large)).toEqual(teams(plain));
    times(large).forEach((time, at) => expectNear(time / 8760, times(plain)[at], 1e-3));
    expectNear((large.metrics.costRate * 8760) / 1e6, plain.metrics.costRate, 1e-7);
  });
});
