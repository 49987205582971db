import type { CheckedProblem } from '@maintopt/core';
import { csvLine } from '@maintopt/files';
import type { Asset } from './asset';
import { twinMessage } from './ledger';
import { nextAction } from './next-action';
import { isPlanned, isSolved, type Solved } from './solve-batch';

type Cell = string | number | null;

const ASSET = ['row', 'id', 'age', 'status'];
const ACTION = ['nextAction', 'who', 'atAge', 'dueIn', 'overdue'];
const SAVINGS = ['saving', 'savingOverCurrent', 'standardError'];

/** The output: a line of CSV for each row of the table. */
export class PlanRows {
  readonly header: string;
  private readonly width: number;
  /** All but the cost. */
  private readonly metrics: readonly string[];
  /** Absent unless plans are mappings with known keys. */
  private readonly planKeys: readonly string[] | undefined;

  constructor(
    { policy, metrics }: CheckedProblem,
    private readonly cost: string | undefined,
  ) {
    const others = Object.keys(metrics).filter((name) => name !== cost);
    const { shape } = policy.plan as { shape?: object };
    this.planKeys = shape && Object.keys(shape);
    this.metrics = others;
    const plan = this.planKeys?.map((key) => `plan.${key}`) ?? ['plan'];
    const costs = cost === undefined ? [] : [cost, ...SAVINGS];
    const titles = [...ASSET, ...ACTION, ...costs, ...plan, ...others, 'message'];
    this.header = csvLine(titles);
    this.width = titles.length;
  }

  lineOf(asset: Asset): string {
    const { row, id, age, solution } = asset;
    const cells: Cell[] = [row, id, age ?? null, solution.status];
    addAction(cells, asset);
    if (isSolved(solution)) this.addFigures(cells, solution);
    while (cells.length < this.width - 1) cells.push(null);
    cells.push(messageOf(asset));
    return csvLine(cells);
  }

  private addFigures(cells: Cell[], solved: Solved): void {
    const { plan, metrics, runToFailure = NaN, current = NaN, standardError } = solved;
    if (this.cost !== undefined) {
      const cost = metrics[this.cost];
      const saving = (other: number) => (isPlanned(solved) ? finite(other - cost) : null);
      cells.push(finite(cost), saving(runToFailure), saving(current), finite(standardError));
    }
    if (!this.planKeys) cells.push(JSON.stringify(plan));
    for (const key of this.planKeys ?? [])
      cells.push(cellOf((plan as Record<string, unknown>)[key]));
    for (const name of this.metrics) cells.push(finite(metrics[name]));
  }
}

/** Without an age, it is the plan's first step. */
function addAction(cells: Cell[], { age, solution }: Asset): void {
  const next = isPlanned(solution) ? nextAction(solution, age ?? 0) : undefined;
  if (!next) {
    cells.push(isPlanned(solution) ? 'Nothing scheduled' : null, null, null, null, null);
  } else if (age === undefined) {
    cells.push(next.action, next.who ?? null, next.age, null, null);
  } else {
    const dueIn = next.overdue ? next.age - age : Math.max(0, next.age - age);
    cells.push(next.action, next.who ?? null, next.age, dueIn, next.overdue ? 'yes' : 'no');
  }
}

function messageOf({ solution, twin, omitted }: Asset): string | null {
  let { message } = solution;
  if (twin !== undefined) message += ` ${twinMessage(twin)}`;
  if (omitted !== undefined) message += ` Forecast at long-run rates: ${omitted}.`;
  return message.trim() || null;
}

const finite = (value = NaN) => (Number.isFinite(value) ? value : null);

/** As a table of assets would give it. */
function cellOf(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return value === undefined ? null : value === null ? 'never' : JSON.stringify(value);
}
