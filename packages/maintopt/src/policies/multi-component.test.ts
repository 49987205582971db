import { integrate } from '@maintopt/numerics';
import { suite } from '@maintopt/suites';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { createMaintopt, InputError } from '../index';

jest.setTimeout(120_000);

const app = createMaintopt();
const file = (name) =>
  parse(readFileSync(join(__dirname, '../../../../examples', `${name}.yaml`), 'utf8'));
const changed = ({ policy, parameters }, changes) => ({
  policy,
  parameters: { ...parameters, ...changes },
});
const paper = (changes = {}) => changed(file('multi-component'), changes);
const station = (changes = {}) => changed(file('multi-component-pump-station'), changes);
const [C1] = paper().parameters.components;
const alone = (component, changes = {}) =>
  paper({ subsystems: [['c1']], components: [{ ...C1, ...component }], ...changes });
const evaluate = (problem, plan, replications = 5000) =>
  app.evaluate(problem, plan, { replications });

const CASES = suite('multi-component');
const PRINTED = Object.fromEntries(
  CASES.map(({ problem, printed }) => [problem.parameters.strategy, printed[0].plan]),
);
const STATION_PLAN = { interval: 20, replaceWithin: 5, replaceLevel: 0.5, opportunityLevel: 0.4 };

test.each(CASES)(
  '$id is within 1 percent of an independent simulation',
  async ({ problem, printed }) => {
    for (const known of printed) {
      const { metrics } = await evaluate(problem, known.plan);
      for (const [name, expected] of Object.entries(known.metrics)) {
        expect(Math.abs(metrics[name] / expected - 1)).toBeLessThan(0.01);
      }
    }
  },
);

test.each(Object.keys(PRINTED))(
  'ga beats the printed %s plan on fresh numbers',
  async (strategy) => {
    const problem = paper({ strategy });
    const { plan } = await app.solve(problem, {
      solver: 'ga',
      replications: 32,
      maxEvaluations: 300,
    });
    const fresh = (each) => app.evaluate(problem, each, { seed: 99, replications: 2000 });
    const [found, printed] = [await fresh(plan), await fresh(PRINTED[strategy])];
    expect(found.intervals.totalCost[1]).toBeLessThan(printed.intervals.totalCost[0]);
  },
);

describe('closed forms', () => {
  /** P(X <= level) for a gamma X of rate 1 and a shape above 1. */
  const gammaCdf = (shape, level) => {
    const kernel = (x) => Math.exp((shape - 1) * Math.log(x / shape) - x + shape);
    return integrate(kernel, 0, level) / integrate(kernel, 0, level + 10 * shape + 100);
  };
  const expectFailures = ({ metrics, standardErrors }, expected) =>
    expect(Math.abs(metrics.systemFailures - expected)).toBeLessThan(
      4 * standardErrors.systemFailures,
    );

  test.each([6.3, 8.7, 11.2])(
    'a component never inspected fails by time %d as the first-passage law says',
    async (horizon) => {
      const problem = alone({}, { strategy: 'time-based', horizon });
      const plan = { interval: null, replaceWithin: horizon };
      // A second failure takes a rise of 40 in all, which has odds below 1 in 1,000.
      expectFailures(await evaluate(problem, plan, 20_000), 1 - gammaCdf(2 * horizon, 20));
    },
  );

  test('a parallel pair renewed at every visit fails with the square of that chance', async () => {
    const problem = paper({
      strategy: 'time-based',
      horizon: 36,
      subsystems: [['c1', 'c2']],
      components: [C1, { ...C1, name: 'c2' }],
    });
    const result = await evaluate(problem, { interval: 9, replaceWithin: 9 }, 20_000);
    expectFailures(result, 4 * (1 - gammaCdf(18, 20)) ** 2);
  });

  test('an inspection replaces with the chance that the level has been reached', async () => {
    const plan = { interval: 3, replaceLevel: 7, opportunityLevel: null };
    const problem = alone({ monitored: false }, { strategy: 'condition-based', horizon: 3.001 });
    const { metrics, standardErrors } = await evaluate(problem, plan, 20_000);
    const miss = Math.abs(metrics.replacements - (1 - gammaCdf(6, 7)));
    expect(miss).toBeLessThan(4 * standardErrors.replacements);
  });

  test('with no failures, costs are those of the visits before the horizon', async () => {
    const names = Array.from({ length: 70 }, (_, at) => `p${at}`);
    const components = names.map((name, at) => ({
      ...C1,
      name,
      monitored: at > 9,
      failureLevel: at === 69 ? 1e4 : 1e7,
      degradation: { shapePerTime: at === 69 ? 1e4 : 1, rate: 1 },
      repairEffect: { min: 1e4, max: 1e4 },
      behind: at === 69 ? ['p0', 'p31', 'p32', 'p31'] : [],
    }));
    const problem = paper({ horizon: 0.9, subsystems: [names], components });
    const plan = { interval: 0.3, replaceWithin: 0, replaceLevel: 100, opportunityLevel: null };
    const { metrics } = await evaluate(problem, plan, 10);
    expect(metrics).toMatchObject({ replacements: 2, inspections: 20, setupCost: 4, repairs: 0 });
    expect(metrics.disassemblyCost).toBeCloseTo(2 * 4 * 0.2, 9);
    expect(metrics.totalCost).toBeCloseTo(6 + 4 + 4 + 1.6, 9);
  });
});

test('units make no difference, nor does giving levels as fractions', async () => {
  const [time, level, cost] = [1e-6, 1e5, 1e9];
  const dear = (costs) => Object.fromEntries(Object.entries(costs).map(([k, v]) => [k, v * cost]));
  const { components, costs } = paper().parameters;
  const scaled = paper({
    horizon: 100 * time,
    levels: 'fraction',
    costs: dear(costs),
    components: components.map((each) => ({
      ...each,
      degradation: { shapePerTime: 2 / time, rate: 1 / level },
      failureLevel: 20 * level,
      repairEffect: { min: 10 * level, max: 20 * level },
      costs: dear(each.costs),
    })),
  });
  const plan = { interval: 7, replaceWithin: 3, replaceLevel: 15, opportunityLevel: 10 };
  const same = { interval: 7e-6, replaceWithin: 3e-6, replaceLevel: 0.75, opportunityLevel: 0.5 };
  const [plain, other] = [await evaluate(paper(), plan, 300), await evaluate(scaled, same, 300)];
  expect(other.metrics.totalCost / cost / plain.metrics.totalCost).toBeCloseTo(1, 9);
});

describe.each([
  ['the paper', paper(), PRINTED.hybrid],
  ['the pump station', station(), STATION_PLAN],
])('a history of %s', (_, problem, plan) => {
  const SEEDS = [1, 2, 3, 4, 5, 6];

  test('is the first of those that evaluate runs', async () => {
    for (const seed of SEEDS) {
      const { events } = app.history(problem, plan, { seed });
      const { metrics, standardErrors } = await app.evaluate(problem, plan, {
        seed,
        replications: 2,
      });
      // Two histories lie one standard error either side of their mean.
      const expectOneOfTheTwo = (metric, value) =>
        expect(Math.abs(value - metrics[metric])).toBeCloseTo(standardErrors[metric], 6);
      const count = (kind) => events.filter((event) => event.kind === kind).length;
      expectOneOfTheTwo(
        'totalCost',
        events.reduce((sum, { cost }) => sum + cost, 0),
      );
      expectOneOfTheTwo('repairs', count('repair'));
      expectOneOfTheTwo('inspections', count('inspection'));
      expectOneOfTheTwo('systemFailures', count('system failure'));
    }
  });

  test('has paths that fall only with work, and reach the top only at a failure', () => {
    for (const seed of SEEDS) {
      const { events, paths } = app.history(problem, plan, { seed });
      for (const { part, points, failureLevel } of paths) {
        const timesOf = (...kinds) =>
          events.filter((e) => e.part === part && kinds.includes(e.kind)).map((e) => e.time);
        const where = (holds) =>
          points.filter((point, at) => at > 0 && holds(points[at - 1], point)).map((p) => p.time);
        expect(where((a, b) => !(b.time >= a.time && b.level >= 0))).toEqual([]);
        expect(where((a, b) => b.level < a.level)).toEqual(timesOf('repair', 'replacement'));
        expect(where((a, b) => a.level < failureLevel && b.level >= failureLevel)).toEqual(
          timesOf('failure'),
        );
        expect(points.at(-1).time).toBe(problem.parameters.horizon);
      }
    }
  });
});

test("a history's levels bear out the decision at each inspection", () => {
  for (let seed = 1; seed <= 5; seed++) {
    const { events, paths } = app.history(station(), STATION_PLAN, { seed });
    for (const { part, points, failureLevel } of paths) {
      for (const time of [20, 40, 60, 80, 100]) {
        const { level } = points.find((point) => point.time >= time);
        const replaced = events.some(
          (event) => event.time === time && event.part === part && event.kind === 'replacement',
        );
        if (replaced) expect(level).toBeGreaterThanOrEqual(0.5 * failureLevel);
        else expect(level).toBeLessThan(0.5 * failureLevel);
      }
    }
  }
});

test('the strategies are its variants, and the example is the paper', () => {
  expect(app.variants(paper()).map(({ name }) => name)).toEqual(Object.keys(PRINTED));
  expect(app.example('multi-component')).toEqual(file('multi-component'));
});

test('a plan reads as instructions', async () => {
  const { instructions } = await evaluate(station(), STATION_PLAN, 2);
  expect(instructions[0]).toEqual({
    when: 'Every 20.00',
    action: expect.stringMatching(/^Inspect .* 50.0 % of its failure level$/),
  });
  expect(instructions[1].action).toMatch(/^Replace each monitored .* 5.000 .* else repair it$/);
});

test.each([
  ['plan.interval', paper(), { ...PRINTED.hybrid, interval: 1e-9 }],
  ['plan.replaceLevel', paper({ strategy: 'time-based' }), PRINTED.hybrid],
  ['plan.opportunityLevel', paper(), PRINTED['time-based']],
  ['plan.replaceLevel', paper({ levels: 'fraction' }), PRINTED.hybrid],
  ['parameters.horizon', paper({ horizon: 1e12 })],
  ['parameters.horizon', alone({ degradation: { shapePerTime: 1e9, rate: 1 } })],
  ['parameters.components.0.repairEffect.max', alone({ repairEffect: { min: 0, max: 0 } })],
  ['parameters.components.0.repairEffect.max', alone({ repairEffect: { min: 9, max: 8 } })],
  ['parameters.components.0.failureLevel', alone({ failureLevel: 1e-9 })],
  ['parameters.components.0.failureLevel', alone({ failureLevel: -1 })],
  ['parameters.components.0.behind.0', alone({ behind: ['c9'] })],
  ['parameters.components.1.name', paper({ subsystems: [['c1']], components: [C1, C1] })],
  ['parameters.components.3.name', paper({ subsystems: [['c1', 'c2', 'c3']] })],
  ['parameters.subsystems.1.0', paper({ subsystems: [['c1', 'c2', 'c3', 'c4'], ['c1']] })],
  ['parameters.subsystems.1', paper({ subsystems: [['c1', 'c2', 'c3', 'c4'], []] })],
])('bad input at %s is refused there', (path, problem, plan = undefined) => {
  const check = () => app.check({ ...problem, plan });
  expect(check).toThrow(InputError);
  expect(check).toThrow(`${path}: `);
});
