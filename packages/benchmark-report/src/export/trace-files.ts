import { locator } from '../outcome';
import type { CampaignInfo, RunRecord, RunRecords } from '../run-record';
import { iohFiles } from './iohanalyzer';
import { traceCsv } from './trace-csv';

/** More seeds go on in further files, so that memory does not grow with them. */
const RUNS_PER_FILE = 100;
const MAX_SLUG = 60;

/** The traces of each solver on each problem. Paths are relative, with `/` between their parts. */
export async function* traceFiles(
  info: CampaignInfo,
  records: RunRecords,
): AsyncIterable<{ path: string; text: string }> {
  const locate = locator(info);
  for await (const { runs, part } of batches(records)) {
    const [problemIndex, solverIndex] = locate(runs[0]);
    const problem = info.problems[problemIndex];
    const [folder, solver] = [slug(info.problems, problemIndex), slug(info.solvers, solverIndex)];
    const file = part === 1 ? solver : `${solver}.${part}`;
    yield { path: `traces/${folder}/${file}.csv`, text: traceCsv(runs) };

    const names = { functionName: folder, algorithm: solver, dataPath: `${file}.dat` };
    const ioh = iohFiles({ problem, functionId: problemIndex + 1, ...names }, runs);
    if (!ioh) continue;
    // IOHanalyzer takes one direction at a time.
    const stem = `iohanalyzer/${problem.direction}/${folder}/${file}`;
    yield { path: `${stem}.json`, text: ioh.index };
    yield { path: `${stem}.dat`, text: ioh.data };
  }
}

/** Consecutive runs of one solver on one problem. */
async function* batches(records: RunRecords): AsyncIterable<{ runs: RunRecord[]; part: number }> {
  let runs: RunRecord[] = [];
  let part = 1;
  for await (const run of records()) {
    const [first = run] = runs;
    const same = first.problem === run.problem && first.solver === run.solver;
    if (!same || runs.length === RUNS_PER_FILE) {
      yield { runs, part };
      runs = [];
      part = same ? part + 1 : 1;
    }
    runs.push(run);
  }
  if (runs.length > 0) yield { runs, part };
}

/** The number keeps names apart on any file system, and clear of those that Windows reserves. */
function slug(list: readonly { name: string }[], index: number): string {
  const number = String(index + 1).padStart(String(list.length).length, '0');
  const words = list[index].name.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return [number, ...words].join('-').slice(0, MAX_SLUG);
}
