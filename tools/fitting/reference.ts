// Holds the command's log-likelihoods against known ones.
// Usage: ts-node tools/fitting/reference.ts FIT.json, with the records in `records` beside it.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runBenchmark } from '../product';
import { fitFile } from './command';

interface Case {
  readonly id: string;
  readonly records: string;
  readonly fits: readonly { model: { type: string }; logLikelihood: number }[];
}

const TOLERANCE = 1e-4;

const file = process.argv.at(2);
if (!file) throw new Error('Give the path of the file of known fits.');
const { cases } = JSON.parse(readFileSync(file, 'utf8')) as { cases: Case[] };

runBenchmark((product) => {
  const rows = cases.flatMap(({ id, records, fits }) => {
    const result = fitFile(product, join(dirname(file), 'records', records));
    return fits.map(({ model, logLikelihood: known }) => {
      const found = result.fits.find(({ distribution }) => distribution === model.type);
      const ours = found?.logLikelihood ?? -Infinity;
      return { id, model: model.type, known, ahead: Number((ours - known).toPrecision(2)) };
    });
  });
  console.table(rows);
  const met = rows.filter(({ ahead }) => ahead >= -TOLERANCE).length;
  console.log(`${met} of ${rows.length} are matched or beaten within ${TOLERANCE}.`);
  return Promise.resolve(met === rows.length);
});
