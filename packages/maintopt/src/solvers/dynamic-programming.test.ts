import { inspectorCases, randomInspectorProblem } from '@maintopt/suites';
import { createMaintopt } from '../index';

const app = createMaintopt();
const cases = inspectorCases();
const caseOf = (id, changes = {}) => {
  const { problem } = cases.find((each) => each.id === id);
  return { ...problem, parameters: { ...problem.parameters, ...changes } };
};

async function expectNoWorseThan(solver, problem) {
  const ours = await app.solve(problem, { solver: 'dynamic-programming' });
  const theirs = await app.solve(problem, { solver, maxEvaluations: 20_000 });
  expect(ours.status).toBe('converged');
  expect(ours.metrics.costRate).toBeLessThan(theirs.metrics.costRate * (1 + 1e-4));
  return ours;
}

test.each(cases)('auto reaches the best known cost of $id', async ({ id, problem, best }) => {
  const result = await app.solve(problem);
  expect(result.solver).toBe(id.startsWith('table4') ? 'enumeration' : 'dynamic-programming');
  expect(result.metrics.costRate).toBeLessThan(best * (1 + 1e-4));
});

test.each([2, 3, 4, 6, 7, 8, 9, 106, 122])('asa does not beat it on random problem %i', (seed) =>
  expectNoWorseThan('asa', randomInspectorProblem(seed)),
);

// The costs are the least that any solver has found.
test.each([
  ['double looks among single ones', 205, 5.8334824],
  ['gaps that add up to a fixed delay', 341, 304485],
  ['visits a fixed delay apart', 219, 0.25481802],
  ['a long chain of fixed gaps', 1185, 42811.149],
  ['six looks at a visit', 6145, 53.211996],
  ['repeated looks under a sharp delay', 151, 2.663555],
  ['another team for the first inspection', 395, 47.477533],
  ['a full plan far from that of other teams', 168, 462490.27],
  ['the kinks of a mixed delay', 8331, 0.033682439],
  ['double looks where triple ones came first', 9261, 2.6779],
  ['clusters of looks in another phase', 5157, 4.2016715e-5],
  ['other teams in another rhythm', 10237, 0.077029128],
])('it finds %s, in few evaluations', async (_, seed, best) => {
  const { metrics, evaluations } = await app.solve(randomInspectorProblem(seed));
  expect(metrics.costRate).toBeLessThan(best * (1 + 1e-4));
  expect(evaluations).toBeLessThan(4000);
});

test.each([0, 1, 2, 3])('it honours maxInspections: %i', async (maxInspections) => {
  const { plan } = await expectNoWorseThan(
    'enumeration',
    caseOf('table9-failure-50', { maxInspections }),
  );
  expect(plan.inspections).toHaveLength(maxInspections);
});

test('a plan that uses all the inspections allowed says so', async () => {
  const { warnings } = await app.solve(caseOf('table9-failure-50', { maxInspections: 3 }));
  expect(warnings).toEqual([expect.stringContaining('maxInspections')]);
});

test.each([
  ['failureProbability', { max: 0.04 }],
  ['failureFrequency', { max: 0.003 }],
  ['meanTimeBetweenFailures', { min: 500 }],
])('it meets a limit on %s, at the least cost', async (metric, limit) => {
  const problem = { ...caseOf('table9-base'), constraints: { [metric]: limit } };
  const { metrics } = await expectNoWorseThan('asa', problem);
  expect(metrics[metric]).toBeLessThanOrEqual(limit.max ?? Infinity);
  expect(metrics[metric]).toBeGreaterThanOrEqual(limit.min ?? 0);
  expect(metrics[metric] / (limit.max ?? limit.min)).toBeCloseTo(1, 4);
});

test('with another delay, it meets a limit in few evaluations', async () => {
  const problem = {
    ...caseOf('table9-base', { delayTime: { type: 'weibull', scale: 2.2, shape: 2 } }),
    constraints: { failureProbability: { max: 0.01 } },
  };
  const { metrics, evaluations } = await expectNoWorseThan('asa', problem);
  expect(metrics.failureProbability).toBeLessThanOrEqual(0.01);
  expect(metrics.failureProbability).toBeCloseTo(0.01, 6);
  expect(evaluations).toBeLessThan(2000);
});

test('a limit that no plan meets is reported', async () => {
  const problem = caseOf('table9-base', {
    timeToDefect: { type: 'exponential', mean: 1 },
    delayTime: { type: 'fixed', value: 0 },
  });
  const result = await app.solve({ ...problem, constraints: { failureFrequency: { max: 0.5 } } });
  expect(result.status).toBe('infeasible');
  expect(result.constraints[0].miss).toBeCloseTo(0.5, 4);
});

test('of plans equal within 1e-6 it takes the one with fewest inspections', async () => {
  const problem = caseOf('table7-inspection2-0.005');
  const simplest = await app.solve(problem);
  const best = await app.solve(problem, { tolerance: 0 });
  expect(simplest.plan.inspections.length).toBeLessThan(best.plan.inspections.length);
  expect(simplest.metrics.costRate).toBeLessThan(best.metrics.costRate * (1 + 1.01e-6));
});

test.each(['table9-failure-50', 'table7-hiring2-0.1'])(
  'the trade-off of %s has the best cost for each number of inspections',
  async (id) => {
    const { tradeOff, plan } = await app.solve(caseOf(id), { tradeOff: true });
    expect(tradeOff.map(({ actions }) => actions)).toEqual([
      ...Array(plan.inspections.length + 3).keys(),
    ]);
    for (const { actions, objective } of tradeOff.slice(0, plan.inspections.length)) {
      const capped = await app.solve(caseOf(id, { maxInspections: actions }));
      expect(objective / capped.metrics.costRate).toBeCloseTo(1, 4);
    }
  },
);

test('a tolerance gives the simplest plan within it', async () => {
  const problem = caseOf('table7-base');
  const { tradeOff, metrics } = await app.solve(problem, { tradeOff: true });
  const simple = await app.solve(problem, { tolerance: 0.01 });
  const first = tradeOff.find(({ objective }) => objective <= metrics.costRate * 1.01);
  expect(simple.plan.inspections).toHaveLength(first.actions);
  expect(simple.notes).toEqual([expect.stringContaining('simplest plan within the tolerance')]);
});

test('it refuses too many teams with hiring costs, and auto turns to asa', async () => {
  const teams = Array.from({ length: 11 }, (_, at) => ({
    name: `t${at}`,
    inspectionCost: 0.1,
    hiringCost: 0.1,
  }));
  const problem = caseOf('table9-base', { teams });
  await expect(app.solve(problem, { solver: 'dynamic-programming' })).rejects.toThrow('at most 10');
  expect((await app.solve(problem, { maxEvaluations: 100 })).solver).toBe('asa');
});
