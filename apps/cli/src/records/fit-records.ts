import { type FittedLifetime, type RecordSource, summaryOf, valueAt } from '@maintopt/analysis';
import { assignAll, type LocatedDocument } from '@maintopt/files';
import { fit, type FitOptions, type FitResult, type Records } from '@maintopt/fitting';
import { count } from '@maintopt/wording';
import { InputError, type LifetimeSpec, type Problem } from 'maintopt';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { openApplication } from '../open-application';
import { readReference } from './read-reference';
import { type Reference, referencesIn, refuseAt } from './references';

/** Fits the records that a problem names at these paths, and puts the lifetimes in their place. */
export async function fitRecords(
  document: LocatedDocument,
  problemFile: string,
  paths: string[][],
) {
  const fileOf = ({ records }: Reference) =>
    // Standard input is the problem's alone: "-" is a file here.
    isAbsolute(records) ? records : join(dirname(problemFile), records).replace(/^-$/, './-');
  // A time to defect comes before its delay time, which its records may settle.
  const waiting = referencesIn(openApplication(), document.value, paths).sort(
    (a, b) => Number(isDelay(a)) - Number(isDelay(b)),
  );
  const files = [...new Set(waiting.map((reference) => resolve(fileOf(reference))))];
  const tableOf = (one: Reference) => JSON.stringify([resolve(fileOf(one)), one.sheet]);
  const tables = waiting.map(tableOf);
  const [fitted, sources]: [FittedLifetime[], RecordSource[]] = [[], []];
  let problem = document.value;

  for (let reference; (reference = waiting.shift());) {
    const { path, distribution, falseNegative, weight } = reference;
    const { records, notes } = await readReference(document, reference, fileOf(reference));
    const delay =
      records.kind === 'inspections' ? claimDelay(problem, reference, waiting) : reference.delay;
    const result = fitAt(reference, records, { distribution, delay, falseNegative });
    const [{ model, warnings }] = result.fits;
    const holder = result.kind === 'inspections' ? path.slice(0, -1) : path;
    const lifetimes = lifetimesOf(result, path);
    problem = assignAll(
      problem,
      lifetimes.map(([at, spec]) => ({
        place: '',
        path: at,
        value: weight === undefined ? spec : { weight, ...spec },
      })),
    );
    const sample = tables.indexOf(tableOf(reference));
    sources.push({ records, sample, path: holder, model, falseNegative });
    fitted.push(
      ...lifetimes.map(([at, spec], index) => ({
        path: at.join('.'),
        records: reference.records,
        model: spec,
        summary: `${inWords(spec)}, ${index > 0 ? 'fitted together with the time to defect.' : provenanceOf(reference, result)}`,
        notes: index > 0 ? [] : notes,
        warnings: index > 0 ? [] : [...result.warnings, ...warnings],
      })),
    );
  }
  return { problem: problem as Problem, fitted, sources, files };
}

const isDelay = ({ path }: Reference) => path.at(-1) === 'delayTime';
const delayBeside = (path: readonly string[]) => [...path.slice(0, -1), 'delayTime'];

/** The delay time's distribution. If that names the same inspection records, it is dealt with here. */
function claimDelay(
  problem: unknown,
  reference: Reference,
  waiting: Reference[],
): string | undefined {
  const { path, records, delay } = reference;
  if (path.at(-1) !== 'timeToDefect') {
    refuseAt(
      path,
      'These are inspection records, which give timeToDefect and delayTime together. Name them under timeToDefect, in a policy that has one.',
    );
  }
  const beside = delayBeside(path);
  if (valueAt(problem, beside) == null) return delay;
  const at = waiting.findIndex(
    (other) => other.path.join() === beside.join() && other.records === records,
  );
  if (at < 0)
    refuseAt(
      beside,
      'The inspection records of timeToDefect give the delay time too. Remove this key.',
    );
  const [twin] = waiting.splice(at, 1);
  const stray = Object.keys(twin).find(
    (key) =>
      !['path', 'records', 'distribution'].includes(key) &&
      JSON.stringify(valueAt(twin, [key])) !== JSON.stringify(valueAt(reference, [key])),
  );
  if (stray)
    refuseAt(
      [...beside, stray],
      'The records are read once, for timeToDefect. Move this key there.',
    );
  if (delay && twin.distribution && delay !== twin.distribution) {
    refuseAt([...path, 'delay'], 'delayTime names another distribution. Remove one of the two.');
  }
  return twin.distribution ?? delay;
}

function fitAt(
  { path, records: name }: Reference,
  records: Records,
  options: FitOptions,
): FitResult {
  try {
    return fit(records, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.issues.map((issue) =>
        issue.path.length > 0
          ? { ...issue, path: [...path, ...issue.path] }
          : { path: [...path, 'records'], message: `${name} cannot be fitted. ${issue.message}` },
      ),
    );
  }
}

function lifetimesOf(
  result: FitResult,
  path: readonly string[],
): [readonly string[], LifetimeSpec][] {
  if (result.kind === 'failures') return [[path, result.fits[0].model]];
  const { timeToDefect, delayTime } = result.fits[0].model;
  return [
    [path, timeToDefect],
    [delayBeside(path), delayTime],
  ];
}

function inWords({ type, components, ...numbers }: LifetimeSpec): string {
  if (type !== 'mixture') return `${type} (${summaryOf(numbers)})`;
  return `mixture of ${(components as LifetimeSpec[]).map(inWords).join(' and ')}`;
}

function provenanceOf({ records: name, distribution, path }: Reference, result: FitResult): string {
  const { units } = result.records;
  const events =
    result.kind === 'failures'
      ? `${units - result.records.rightCensored} failed`
      : `${result.records.defective} found defective, ${result.records.failed} failed`;
  const chosen = distribution
    ? ''
    : ` It is the best of ${count(result.fits.length, 'distribution')} by AIC.`;
  const taken =
    result.kind === 'failures' && path.at(-1) === 'timeToDefect'
      ? ' Each failure is taken as the start of a defect.'
      : '';
  return `fitted to ${count(units, 'unit')} of ${name} (${events}).${chosen}${taken}`;
}
