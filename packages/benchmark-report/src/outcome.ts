import type { CampaignInfo, RunRecord } from './run-record';

export const hasFailed = ({ status }: RunRecord): boolean =>
  status === 'failed' || status === 'timeout';

/** The objective for which a run gets credit: that of a feasible plan that it returned. */
export function resultOf(run: RunRecord): number | undefined {
  const { best, feasible } = run;
  return !hasFailed(run) && feasible && best !== null && Number.isFinite(best) ? best : undefined;
}

/** The trace without infinite objectives, which a journal in JSON gives back as null. */
export const finiteTrace = ({ trace }: RunRecord): RunRecord['trace'] =>
  trace.filter(({ objective }) => Number.isFinite(objective));

/** Finds the places of a run's problem and solver in the campaign. */
export function locator(info: CampaignInfo): (run: RunRecord) => [problem: number, solver: number] {
  const [problems, solvers] = [info.problems, info.solvers].map(
    (list) => new Map(list.map(({ name }, index) => [name, index])),
  );
  return (run) => {
    const [problem, solver] = [problems.get(run.problem), solvers.get(run.solver)];
    if (problem === undefined || solver === undefined) {
      throw new Error(`The campaign has no run of ${run.solver} on ${run.problem}.`);
    }
    return [problem, solver];
  };
}
