import type { Maintopt } from '@maintopt/core';
import type { Executor } from '@maintopt/execution';
import type { AssetTable } from './asset-table';
import { forecastAssets } from './forecast-assets';
import { Ledger } from './ledger';
import { type Measures, measuresOf } from './measures';
import { PlanRows } from './plan-rows';
import type { Calendar } from './grid';
import { Solving } from './solve-assets';
import type { Study } from './study';
import type { FleetSummary } from './summary';

export interface FleetSettings extends Omit<Study, 'paths'> {
  readonly calendar: Calendar;
}

/** One problem, applied once to a table of assets. */
export class Fleet {
  private readonly study: Study;
  private readonly measures: Measures;
  private readonly ledger: Ledger;
  private readonly rows: PlanRows;
  private readonly calendar: Calendar;
  private solving: Solving | undefined;

  constructor(
    app: Maintopt,
    private readonly table: AssetTable,
    { problem, options, calendar }: FleetSettings,
  ) {
    const series = app.series(problem, options);
    const checked = series.check(problem);
    this.study = { problem, options, paths: table.paths };
    this.calendar = calendar;
    this.measures = measuresOf(checked, series.prepare(checked));
    this.ledger = new Ledger(checked, this.measures, calendar);
    this.rows = new PlanRows(checked, this.measures.cost);
  }

  /** The rows that are solved so far. */
  get done(): number {
    return this.solving?.done ?? 0;
  }

  /** Does the work, and gives the output as it comes. After an abort, it ends with the rows done. */
  async *csv(executor: Executor, signal?: AbortSignal): AsyncGenerator<string> {
    const { study, measures, calendar, table, ledger, rows } = this;
    this.solving = new Solving(executor, { study, measures }, signal);
    let batches = this.solving.of(table);
    if (table.hasAges && !measures.sources) {
      const book = (amounts: readonly number[]) => ledger.forecast.book(amounts);
      batches = forecastAssets(batches, executor, { study, calendar }, book);
    }
    yield rows.header;
    for await (const assets of batches) {
      let text = '';
      for (const asset of assets) {
        ledger.add(asset);
        text += rows.lineOf(asset);
      }
      yield text;
    }
  }

  /** Of the rows that `csv` has given. */
  summary(): FleetSummary {
    return this.ledger.summary(this.table.count, this.solving?.runs ?? 0);
  }
}
