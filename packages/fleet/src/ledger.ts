import type { CheckedProblem } from '@maintopt/core';
import type { Asset } from './asset';
import { FleetForecast } from './forecast';
import type { Measures } from './measures';
import { isOverdue } from './next-action';
import type { Calendar } from './grid';
import { isPlanned, isSolved } from './solve-batch';
import type { Counts, FleetSummary, Issue } from './summary';
import { MOST_TOTALS, Totals } from './totals';

const MOST_LISTED = 5;

export const twinMessage = (twin: number) => `Row ${twin} has the same id. Both are counted.`;

/** All that is kept of the assets that have gone by. It does not grow with their number. */
export class Ledger {
  readonly forecast: FleetForecast;
  private readonly totals = new Totals();
  private readonly issues: Issue[] = [];
  private readonly counts: Counts = {
    rows: 0,
    planned: 0,
    infeasible: 0,
    bad: 0,
    overdue: 0,
    duplicateId: 0,
    warned: 0,
  };

  constructor(
    private readonly problem: CheckedProblem,
    private readonly measures: Measures,
    calendar: Calendar,
  ) {
    this.forecast = new FleetForecast(calendar, measures);
  }

  add(asset: Asset): void {
    const { counts } = this;
    const { solution, age, twin } = asset;
    const { message } = solution;
    counts.rows++;
    if (twin !== undefined) this.flag('duplicateId', asset, twinMessage(twin));
    if (!isPlanned(solution)) {
      return this.flag(isSolved(solution) ? 'infeasible' : 'bad', asset, message);
    }
    counts.planned++;
    if (solution.warned) this.flag('warned', asset, message);
    if (age !== undefined && isOverdue(age, solution.replaceAt)) counts.overdue++;
    const { cost } = this.measures;
    if (cost !== undefined) this.totals.add(solution.metrics[cost], solution);
    this.forecast.add(asset, solution);
  }

  summary(rows: number, runs: number): FleetSummary {
    const { policy, units, metrics } = this.problem;
    const { cost } = this.measures;
    return {
      formatVersion: 1,
      policy: policy.id,
      units,
      complete: this.counts.rows === rows,
      assets: this.counts,
      runs,
      cost: cost ? { metric: cost, label: metrics[cost].label, unit: metrics[cost].unit } : null,
      totals: this.totals.list,
      forecast: this.forecast.summary(),
      issues: this.issues,
      notes: this.notes(),
    };
  }

  private flag(kind: Issue['kind'], { row, id }: Asset, message: string): void {
    if (++this.counts[kind] <= MOST_LISTED) this.issues.push({ kind, row, id, message });
  }

  private notes(): string[] {
    const { cost } = this.measures;
    if (cost === undefined) return ['The policy has no cost metric, so there are no totals.'];
    const { list, overflowed } = this.totals;
    const { unit } = this.problem.metrics[cost];
    return [
      overflowed &&
        `The assets have more than ${MOST_TOTALS} different horizons or discount rates. Such costs cannot be added, so there are no totals.`,
      list.length > 1 &&
        'Costs over different horizons, or at different discount rates, are not added.',
      unit === 'cost' &&
        list.some(({ horizon }) => horizon === null) &&
        'The policy does not say what span its cost covers. The total holds only if that is the same for all assets.',
    ].filter((note) => note !== false);
  }
}
