import { finiteTrace, resultOf } from '../outcome';
import type { ProblemInfo, RunRecord } from '../run-record';

/** IOHanalyzer picks its reader by this: from 0.3.3 on, a JSON index and named columns. */
const FORMAT_VERSION = '0.3.3';
const COLUMNS = ['evaluations', 'raw_y'];

export interface DataSet {
  readonly problem: ProblemInfo;
  readonly functionId: number;
  readonly functionName: string;
  readonly algorithm: string;
  /** The data file, from the folder of the index. */
  readonly dataPath: string;
}

/**
 * The index and the data file of one solver's runs on one problem. The format cannot hold a run
 * without a value, so runs with no result are left out, and the index says how many.
 */
export function iohFiles(
  set: DataSet,
  all: readonly RunRecord[],
): { index: string; data: string } | undefined {
  const runs = all
    .map((run) => ({ run, trace: finiteTrace(run) }))
    .filter(({ run, trace }) => resultOf(run) !== undefined && trace.length > 0);
  if (runs.length === 0) return undefined;

  const entries = runs.map(({ run, trace }) => {
    const { evaluations, objective } = trace[trace.length - 1];
    const best = { evals: evaluations, y: objective, x: [] };
    return { instance: run.seed, evals: Math.max(run.evaluations, evaluations), best };
  });
  const lines = runs.flatMap(({ trace }, index) => {
    const { evals, best } = entries[index];
    const gains = trace.map(({ evaluations, objective }) => `${evaluations} ${objective}`);
    return [COLUMNS.join(' '), ...gains, ...(evals > best.evals ? [`${evals} ${best.y}`] : [])];
  });
  const index = {
    version: FORMAT_VERSION,
    suite: 'maintopt',
    function_id: set.functionId,
    function_name: set.functionName,
    maximization: set.problem.direction === 'maximize',
    algorithm: { name: set.algorithm, info: `runs with no result: ${all.length - runs.length}` },
    attributes: COLUMNS,
    // A plan has no fixed number of variables. One dimension for all lets problems be pooled.
    scenarios: [{ dimension: 1, path: set.dataPath, runs: entries }],
  };
  return { index: `${JSON.stringify(index)}\n`, data: `${lines.join('\n')}\n` };
}
