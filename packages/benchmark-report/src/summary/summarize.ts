import { locator, resultOf } from '../outcome';
import type { CampaignInfo, ProblemInfo, RunRecord, RunRecords } from '../run-record';
import { median } from '../statistics/median';
import { compare } from './compare';
import { GapHistogram } from './gap-histogram';
import { checkpointsTo, gapsAt, progressOf } from './progress';
import { RunTotals } from './run-totals';
import type { Cell, ProblemSummary, Summary } from './summary';
import { survey, type Yardstick } from './survey';
import { targetsOf } from './targets';

/** Only so many problems get a convergence chart of their own. */
const MAX_CHARTED = 60;

/** The statistics of a finished campaign. It reads the runs twice, and keeps no trace. */
export async function summarize(info: CampaignInfo, records: RunRecords): Promise<Summary> {
  const { yardsticks, longest, failures } = await survey(info, records);
  const checkpoints = checkpointsTo(longest);
  const accounts = info.solvers.map(() => new SolverAccount(info.maxEvaluations, checkpoints));
  const locate = locator(info);
  const open = (index: number) => new ProblemAccount(info, index, yardsticks[index], checkpoints);

  const problems: ProblemSummary[] = [];
  let current = open(0);
  for await (const run of records()) {
    const [problem, solver] = locate(run);
    if (problem !== problems.length) {
      if (problem !== problems.push(current.close())) throw new Error('The runs are out of order.');
      current = open(problem);
    }
    current.add(run, solver, accounts[solver]);
  }
  problems.push(current.close());
  if (problems.length < info.problems.length) throw new Error('The last problems have no runs.');

  const names = info.solvers.map(({ name }) => name);
  const medianGaps = problems.map(({ cells }) => cells.map(({ medianGap }) => medianGap));
  const comparison =
    problems.length > 1
      ? compare(names, 'problem', medianGaps)
      : compare(names, 'seed', current.gapsBySeed());
  const solvers = accounts.map((account, index) => ({
    name: names[index],
    meanRank: comparison.meanRanks[index],
    ...account.close(),
  }));
  return { info, problems, solvers, comparison, failures };
}

/** One solver's runs on all problems. */
class SolverAccount {
  readonly totals: RunTotals;
  private readonly histogram: GapHistogram;
  private readonly targetsMet: number[];

  constructor(
    budget: number,
    private readonly checkpoints: readonly number[],
  ) {
    this.totals = new RunTotals(budget);
    this.histogram = new GapHistogram(checkpoints);
    this.targetsMet = checkpoints.map(() => 0);
  }

  addCurve(gaps: readonly number[], targets: readonly number[]): void {
    this.histogram.add(gaps);
    gaps.forEach((gap, index) => {
      this.targetsMet[index] += targets.filter((target) => gap <= target).length / targets.length;
    });
  }

  close() {
    const tally = this.totals.tally();
    const ecdf = this.checkpoints.map((evaluations, index) => ({
      evaluations,
      share: this.targetsMet[index] / tally.runs,
    }));
    const runningTimes = this.totals.runningTimes();
    return { ...tally, ecdf, runningTimes, convergence: this.histogram.bands() };
  }
}

/** All solvers' runs on one problem. */
class ProblemAccount {
  private readonly problem: ProblemInfo;
  private readonly targets: readonly number[];
  private readonly cells: { totals: RunTotals; results: number[] }[];
  private readonly histograms: GapHistogram[] | undefined;

  constructor(
    private readonly info: CampaignInfo,
    index: number,
    private readonly yardstick: Yardstick,
    private readonly checkpoints: readonly number[],
  ) {
    const { problems, solvers, maxEvaluations } = info;
    this.problem = problems[index];
    this.targets = targetsOf(this.problem);
    this.cells = solvers.map(() => ({ totals: new RunTotals(maxEvaluations), results: [] }));
    if (index < MAX_CHARTED) this.histograms = solvers.map(() => new GapHistogram(checkpoints));
  }

  add(run: RunRecord, solver: number, overall: SolverAccount): void {
    const progress = progressOf(run, this.yardstick);
    const gaps = gapsAt(this.checkpoints, progress);
    this.cells[solver].totals.add(run, progress, this.targets);
    this.cells[solver].results.push(resultOf(run) ?? this.yardstick.worst);
    this.histograms?.[solver].add(gaps);
    overall.totals.add(run, progress, this.targets);
    overall.addCurve(gaps, this.targets);
  }

  gapsBySeed(): number[][] {
    const { cells, info } = this;
    return Array.from({ length: info.seeds }, (_, seed) =>
      cells.map(({ totals }) => totals.gaps[seed]),
    );
  }

  close(): ProblemSummary {
    const last = this.targets.length - 1;
    const cells = this.cells.map(({ totals, results }, solver): Cell => {
      if (results.length !== this.info.seeds) {
        const cell = `${this.info.solvers[solver].name} on ${this.problem.name}`;
        throw new Error(`There are ${results.length} runs of ${cell}, not ${this.info.seeds}.`);
      }
      const expectedRunningTime = totals.runningTimes()[last].evaluations;
      return { ...totals.tally(), median: median(results), expectedRunningTime };
    });
    return {
      ...this.problem,
      reference: this.yardstick.reference,
      target: this.targets[last],
      cells,
      convergence: this.histograms?.map((histogram) => histogram.bands()),
    };
  }
}
