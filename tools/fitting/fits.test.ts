// The fits against the application's own lifetimes, which a package cannot import.
import { fit, fitWording, OUTCOME, simulateFailures, simulateInspections } from '@maintopt/fitting';
import { createRandom, integrate } from '@maintopt/numerics';
import { createMaintopt } from 'maintopt';
import { parse } from 'yaml';
import { EXAMPLES, lifetime, WEAK_AND_STRONG, weibull } from './lifetimes';
import { coverage, STUDIES } from './studies';

const app = createMaintopt();
const sum = (values) => values.reduce((total, value) => total + value, 0);

test.each([...EXAMPLES, WEAK_AND_STRONG])(
  'a fitted $type means what it means in a problem file',
  (truth) => {
    for (const gap of [undefined, 2]) {
      const watch = { units: 200, span: 30, latestEntry: 1, gap };
      const records = simulateFailures(lifetime(truth), watch, createRandom(1));
      const result = fit(records, { distribution: truth.type });
      const [{ model, logLikelihood, figures }] = result.fits;
      const life = lifetime(model);
      const chances = records.lower.map((lower, row) => {
        const upper = records.upper[row];
        const chance =
          lower === upper ? life.density(lower) : life.survival(lower) - life.survival(upper);
        return Math.log(chance / life.survival(records.entry[row]));
      });
      expect(logLikelihood).toBeCloseTo(sum(chances), 7);
      expect(figures.mean.value).toBeCloseTo(life.mean, 8);
      expect(figures.b10.value).toBeCloseTo(life.quantile(0.1), 8);

      const problem = app.example('age-replacement');
      const pasted = parse(fitWording(result).fits[0].yaml);
      expect(lifetime(pasted.lifetime).mean / life.mean).toBeCloseTo(1, 4);
      for (const given of [pasted, { lifetime: model }]) {
        expect(() =>
          app.check({ ...problem, parameters: { ...problem.parameters, ...given } }),
        ).not.toThrow();
      }
    }
  },
);

test.each([
  [weibull(10, 3), { type: 'exponential', rate: 0.5 }, 0, 300],
  [weibull(10, 0.7), weibull(2, 0.8), 0, 60],
  [EXAMPLES[2], { type: 'lognormal', mu: 0.5, sigma: 0.7 }, 0.3, 60],
])(
  'the delay-time likelihood of %j and %j is that of direct integration',
  async (first, second, miss, units) => {
    const watch = { units, gap: 3, span: 20, falseNegative: miss };
    const records = simulateInspections([first, second].map(lifetime), watch, createRandom(2));
    const result = fit(records, {
      distribution: first.type,
      delay: second.type,
      falseNegative: miss,
    });
    const [{ model, logLikelihood }] = result.fits;
    const [defect, delay] = [model.timeToDefect, model.delayTime].map(lifetime);

    const chances = records.end.map((end, row) => {
      const outcome = records.outcome[row];
      const ages = [
        0,
        ...records.passed.subarray(records.offsets[row], records.offsets[row + 1]),
        end,
      ];
      const onward = (time) =>
        outcome === OUTCOME.failed ? delay.density(time) : delay.survival(time);
      const parts = ages.slice(1).map((to, index) => {
        const f = (age) => (age > 0 && age < end ? defect.density(age) * onward(end - age) : 0);
        const missed = miss ** (ages.length - 2 - index);
        return missed && missed * integrate(f, ages[index], to);
      });
      const found = outcome === OUTCOME.defective ? 1 - miss : 1;
      return Math.log(
        found * sum(parts) + (outcome === OUTCOME.running ? defect.survival(end) : 0),
      );
    });
    expect(Math.abs(logLikelihood - sum(chances))).toBeLessThan(0.005);

    const problem = app.example('inspector-assignment');
    const parameters = { ...problem.parameters, ...parse(fitWording(result).fits[0].yaml) };
    const { metrics } = await app.evaluate(
      { ...problem, parameters },
      { inspections: [], replaceAt: null },
    );
    expect(metrics.costRate * (defect.mean + delay.mean)).toBeCloseTo(parameters.costs.failure, 2);
  },
);

test('two populations are told from one', () => {
  const bestOf = (truth) =>
    fit(simulateFailures(lifetime(truth), { units: 300 }, createRandom(3))).fits[0];
  expect(bestOf(WEAK_AND_STRONG)).toMatchObject({ distribution: 'mixture', warnings: [] });
  expect(bestOf(weibull(10, 3)).distribution).toBe('weibull');
});

// Each figure's own coverage takes more samples than a test has time for: see coverage.ts.
test.each([
  ['weibull, 5 failures', 150, 0.3],
  ['weibull, late entry', 100, 0.1],
  ['mixture, 150 units', 25, 0.2],
  ['delay time, 30 units', 50, 0.2],
])(
  '%s: the truth is recovered, and lies in 90 to 99 per cent of the intervals',
  (name, samples, bias) => {
    const { fitted, figures } = coverage(
      STUDIES.find((study) => study.name === name),
      samples,
    );
    const all = Object.values(figures);
    const covered = sum(all.map((figure) => figure.covered)) / all.length;
    expect(fitted).toBeGreaterThan(0.9);
    expect(covered).toBeGreaterThanOrEqual(0.9);
    expect(covered).toBeLessThanOrEqual(0.99);
    expect(Math.max(...all.map(({ ratio }) => Math.abs(ratio - 1)))).toBeLessThan(bias);
  },
);
