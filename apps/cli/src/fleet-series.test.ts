import { assignAll } from '@maintopt/files';
import fc from 'fast-check';
import { createMaintopt } from 'maintopt';

const app = createMaintopt();
const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => low * (high / low) ** (n / 1000));
const typed = (type, fields) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const scale = between(0.1, 1e4);

const simple = fc.oneof(
  typed('weibull', { scale, shape: between(0.5, 20) }),
  typed('gamma', { scale, shape: between(0.5, 20) }),
  typed('lognormal', { mu: between(0.1, 6), sigma: between(0.05, 1.5) }),
  typed('loglogistic', { scale, shape: between(1.5, 15) }),
  typed('gompertz', { scale, shape: between(0.001, 2) }),
  typed('exponential', { mean: scale }),
);
const mixture = fc
  .tuple(between(0.02, 0.9), between(0.05, 0.8), between(1, 12), between(1, 12))
  .map(([weight, early, first, second]) => ({
    type: 'mixture',
    components: [
      { weight, type: 'weibull', scale: 10 * early, shape: first },
      { weight: 1 - weight, type: 'weibull', scale: 10, shape: second },
    ],
  }));

const problems = fc
  .record({
    lifetime: fc.oneof({ arbitrary: simple, weight: 2 }, mixture),
    failure: between(0.5, 300),
    preventive: fc.constantFrom(1, 1, 1, 1, 1, 0),
    discount: fc.oneof(fc.constant(0), between(0.01, 10)),
    limit: fc.oneof(
      fc.constant({}),
      between(1e-4, 1).map((max) => ({ failureProbability: { max } })),
    ),
    length: fc.option(between(0.05, 1.1), { freq: 2 }),
    tolerance: fc.constantFrom(undefined, undefined, 0.05),
  })
  .map(({ lifetime, failure, preventive, discount, limit, length, tolerance }) => {
    const { mean } = app.lifetime(lifetime);
    const problem = {
      policy: 'age-replacement',
      parameters: { lifetime, costs: { preventive, failure }, discountRate: discount / mean },
      constraints: { ...limit, ...(length && { cycleLength: { min: length * mean } }) },
      plan: { replaceAt: mean },
    };
    return { problem, options: { tolerance } };
  });

test('a shortcut finds what solve finds', async () => {
  const seen = { age: 0, never: 0, bound: 0, searched: 0 };
  await fc.assert(
    fc.asyncProperty(problems, async ({ problem, options }) => {
      const series = app.series(problem, options);
      const checked = series.check(problem);
      const quick = series.shortcut(checked, series.prepare(checked));
      if (!quick) return void seen.searched++;
      const full = await app.solve(problem, options);
      const limit = problem.constraints.failureProbability?.max;
      const bound = Math.abs(quick.metrics.failureProbability / limit - 1) < 1e-9;
      seen[bound ? 'bound' : quick.plan.replaceAt === null ? 'never' : 'age']++;
      expect(quick.plan.replaceAt === null).toBe(full.plan.replaceAt === null);
      expect([quick.status, quick.warnings, quick.notes]).toEqual([
        full.status,
        full.warnings,
        full.notes,
      ]);
      expect(Math.abs(quick.metrics.costRate / full.metrics.costRate - 1)).toBeLessThan(1e-6);
      expect(Math.abs(quick.plan.replaceAt - full.plan.replaceAt)).toBeLessThanOrEqual(
        1e-3 * full.plan.replaceAt,
      );
      expect(quick.baselines.current.metrics).toEqual(full.baselines.current.metrics);
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
}, 120_000);

test.each([{ solver: 'asa' }, { maxEvaluations: 5 }, { replications: 100 }])(
  'there is no shortcut with %j',
  (options) => {
    const problem = app.example('age-replacement');
    const series = app.series(problem, options);
    const checked = series.check(problem);
    expect(series.shortcut(checked, series.prepare(checked))).toBeUndefined();
  },
);

const pathsOf = (value, path = []) =>
  typeof value === 'object' && value !== null
    ? [path, ...Object.keys(value).flatMap((key) => pathsOf(value[key], [...path, key]))]
    : [path];

function outcomeOf(check) {
  try {
    return check();
  } catch (error) {
    return error.issues;
  }
}

test.each(app.list().policies)('a changed copy of $id is checked as any problem is', ({ id }) => {
  const problem = { ...app.example(id), constraints: {} };
  const series = app.series(problem);
  const paths = [...pathsOf(problem).slice(1), ['parameters', 'other'], ['constraints', 'other']];
  for (const path of paths) {
    for (const value of [-1, 0, 0.5, 3, 1e40, null, true, 'free', 'gamma', {}, []]) {
      const changed = assignAll(problem, [{ place: '', path, value }]);
      expect(outcomeOf(() => series.check(changed))).toEqual(outcomeOf(() => app.check(changed)));
    }
  }
});
