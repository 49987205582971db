// Fits random tables of awkward kinds, and lets SciPy check each likelihood and look for a higher one.
// Usage: ts-node tools/fitting/against-scipy.ts [TABLES] [FIRST SEED]
import { type FailureRecords, fit, simulateFailures } from '@maintopt/fitting';
import { createRandom, type Random } from '@maintopt/numerics';
import { InputError } from 'maintopt';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PYTHON_ENV } from './command';
import { EXAMPLES, lifetime, WEAK_AND_STRONG, weibull } from './lifetimes';

function randomTable(random: Random): FailureRecords {
  const pick = <Item>(...items: Item[]) => items[random.integer(items.length)];
  const life = lifetime(
    pick(...EXAMPLES, WEAK_AND_STRONG, weibull(10, 0.3), weibull(10, 0.7), weibull(10, 25)),
  );
  const span = pick(Infinity, 1.3 * life.quantile(pick(0.03, 0.2, 0.6, 0.95)));
  const watch = {
    units: pick(4, 8, 20, 60, 200, 1000),
    span,
    latestEntry: pick(0, 0, life.quantile(pick(0.05, 0.7))),
    gap: pick(0, 0, Math.min(span, life.quantile(0.8)) / pick(2, 8)),
  };
  const records = simulateFailures(life, watch, random);
  const digits = pick(1, 2, 12, 12);
  const unit = 10 ** pick(-9, 0, 0, 3, 12);
  const written = (ages: Float64Array) => ages.map((age) => unit * Number(age.toPrecision(digits)));
  return {
    ...records,
    lower: written(records.lower),
    upper: written(records.upper),
    entry: written(records.entry),
  };
}

function fitsOf(records: FailureRecords) {
  try {
    return fit(records);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fits: [], unfitted: [] };
  }
}

const [tables = 200, first = 0] = process.argv.slice(2).map(Number);
const lines = Array.from({ length: tables }, (_, index) => {
  const records = randomTable(createRandom(first + index));
  const [lower, upper, entry] = [records.lower, records.upper, records.entry].map((ages) => [
    ...ages,
  ]);
  return JSON.stringify({ seed: first + index, lower, upper, entry, ...fitsOf(records) });
});
const { status } = spawnSync('python3', [join(__dirname, 'check_scipy.py')], {
  input: lines.join('\n'),
  stdio: ['pipe', 'inherit', 'inherit'],
  env: PYTHON_ENV,
});
process.exitCode = status ?? 2;
