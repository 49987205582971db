import type { Random } from '@maintopt/numerics';
import type { Parameters } from './parameters';
import type { Plan } from './plan';
import type { Part, System } from './system';
import { emptyTotals, type Totals } from './totals';

/** An inspection this close to the horizon, as a share of it, is on it but for rounding. */
const ROUNDING = 1e-12;

export type Work = 'replacement' | 'repair';

/** Is told of all that happens. */
export interface Observer {
  /** An opportunity begins: a periodic one, or a system failure that `cause` has brought about. */
  arrive(time: number, cause?: Part): void;
  inspect(time: number, part: Part): void;
  /** Before and after each piece of work. */
  begin(time: number, part: Part): void;
  finish(time: number, part: Part, work: Work): void;
  /** An opportunity at which work was done ends. */
  leave(time: number, disassemblyCost: number): void;
}

/** Runs histories from one maintenance opportunity to the next (Guan and Li, 2025, section 3). */
export class Process {
  private totals = emptyTotals();

  constructor(
    private readonly parameters: Parameters,
    private readonly system: System,
    private readonly observer?: Observer,
  ) {}

  run(plan: Plan, random: Random): Totals {
    const { horizon, strategy } = this.parameters;
    const interval = plan.interval ?? Infinity;
    const replaceWithin = plan.replaceWithin ?? 0;
    const replaceLevel = strategy === 'time-based' ? 0 : (plan.replaceLevel ?? Infinity);
    const opportunityLevel = plan.opportunityLevel ?? Infinity;
    this.totals = emptyTotals();
    for (const { wear, index } of this.system.parts) wear.install(random.stream(index));

    for (let visits = 0, lastVisit = 0; ;) {
      const visit = (visits + 1) * interval;
      const cause = this.system.nextToStop();
      const failure = cause.wear.failsAt;
      if (failure <= visit && failure < horizon) {
        const work = failure - lastVisit < replaceWithin ? 'replacement' : 'repair';
        this.atSystemFailure(failure, cause, opportunityLevel, work);
      } else if (visit < horizon * (1 - ROUNDING)) {
        this.atPeriodicVisit(visit, replaceLevel);
        lastVisit = visit;
        visits++;
      } else {
        return this.settle();
      }
    }
  }

  /** A type-1 opportunity. */
  private atPeriodicVisit(time: number, level: number): void {
    this.observer?.arrive(time);
    if (this.parameters.strategy !== 'time-based') this.inspect(time);
    this.treat(time, this.system.parts, level, 'replacement');
  }

  /** A type-2 opportunity if a monitored component is the cause, else type 3. */
  private atSystemFailure(time: number, cause: Part, level: number, work: Work): void {
    const { monitored } = cause.component;
    this.observer?.arrive(time, cause);
    this.totals.systemFailures++;
    if (!monitored) this.inspect(time);
    this.treat(time, monitored ? this.system.monitored : this.system.unmonitored, level, work);
  }

  private inspect(time: number): void {
    for (const part of this.system.unmonitored) {
      this.totals.inspections++;
      this.totals.inspectionCost += part.component.costs.inspection;
      this.observer?.inspect(time, part);
    }
  }

  /** Does the work on those of `parts` that have failed or reached the plan's `level`. */
  private treat(time: number, parts: readonly Part[], level: number, work: Work): void {
    let worked = false;
    for (const part of parts) {
      if (!part.wear.hasReached(level * part.levelUnit, time)) continue;
      worked = true;
      this.system.open(part);
      this.observer?.begin(time, part);
      if (work === 'replacement') this.replace(time, part);
      else this.repair(time, part);
      this.observer?.finish(time, part, work);
    }
    if (!worked) return;
    const disassemblyCost = this.system.close();
    this.totals.setupCost += this.parameters.costs.setup;
    this.totals.disassemblyCost += disassemblyCost;
    this.observer?.leave(time, disassemblyCost);
  }

  private replace(time: number, { wear, component }: Part): void {
    wear.replace(time);
    this.totals.replacements++;
    this.totals.replacementCost += component.costs.replacement;
  }

  private repair(time: number, { wear, component }: Part): void {
    wear.repair(time);
    this.totals.repairs++;
    this.totals.repairCost += component.costs.repair;
  }

  private settle(): Totals {
    const { totals } = this;
    totals.systemFailureCost = totals.systemFailures * this.parameters.costs.systemFailure;
    totals.totalCost =
      totals.replacementCost +
      totals.repairCost +
      totals.inspectionCost +
      totals.setupCost +
      totals.disassemblyCost +
      totals.systemFailureCost;
    return totals;
  }
}
