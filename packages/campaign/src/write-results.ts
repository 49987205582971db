import type { CampaignInfo, RunRecord } from '@maintopt/benchmark-report';
import { csvLine, writeAtomically } from '@maintopt/files';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Campaign } from './campaign';
import type { Journal } from './journal';

const COLUMNS = ['problem', 'solver', 'seed', 'best', 'evaluations', 'seconds', 'status'];
const MISHAPS_SHOWN = 5;
/** The journal is read synchronously; between these many records, signals are heard. */
const RECORDS_A_TURN = 1000;

export interface Results {
  readonly failed: number;
  readonly timedOut: number;
  /** The first few runs that failed or timed out, each for a different reason. */
  readonly mishaps: readonly RunRecord[];
  readonly tables: readonly { title: string; header: string[]; rows: string[][] }[];
}

export async function writeResults(
  folder: string,
  campaign: Campaign,
  journal: Journal,
  environment: CampaignInfo['environment'],
): Promise<Results> {
  await writeAtomically(join(folder, 'runs.csv'), csvLines(journal));
  const { simulated, ...tally } = survey(journal);
  const info: CampaignInfo = {
    name: campaign.name,
    problems: campaign.problems.map(({ name, metric, direction, bestKnown }) => ({
      name,
      metric,
      direction,
      simulated: simulated.has(name),
      bestKnown,
    })),
    solvers: campaign.solvers,
    seeds: campaign.seeds,
    maxEvaluations: campaign.terms.maxEvaluations,
    environment,
    inputs: campaign.inputs,
  };
  const records = () => recordsOf(journal);
  const { reportHtml, summarize, summaryTables, traceFiles } = await import('./reporting.js');
  for await (const { path, text } of traceFiles(info, records)) {
    await writeAtomically(join(folder, path), text);
  }
  const summary = await summarize(info, records);
  await writeAtomically(join(folder, 'report.html'), await reportHtml(summary));
  return { ...tally, tables: summaryTables(summary) };
}

async function* recordsOf(journal: Journal): AsyncGenerator<RunRecord> {
  for (const { index, record } of journal.entries()) {
    if (index % RECORDS_A_TURN === 0) await nextTurn();
    yield record;
  }
}

/** What is not known of a run stays empty. */
function* csvLines(journal: Journal): Generator<string> {
  yield csvLine(COLUMNS);
  for (const { record } of journal.entries()) {
    const { problem, solver, seed, best, status } = record;
    const evaluations = record.error === undefined ? record.evaluations : null;
    const seconds = status === 'failed' ? null : Number(record.seconds.toFixed(6));
    yield csvLine([problem, solver, seed, best, evaluations, seconds, status]);
  }
}

function survey(journal: Journal) {
  const found = {
    failed: 0,
    timedOut: 0,
    mishaps: [] as RunRecord[],
    simulated: new Set<string>(),
  };
  for (const { record, simulated } of journal.entries()) {
    if (simulated) found.simulated.add(record.problem);
    if (record.error === undefined) continue;
    found[record.status === 'timeout' ? 'timedOut' : 'failed']++;
    const told = found.mishaps.some(({ error }) => error === record.error);
    if (!told && found.mishaps.length < MISHAPS_SHOWN) found.mishaps.push(record);
  }
  return found;
}
