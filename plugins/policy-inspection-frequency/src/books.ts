import type { Random } from '@maintopt/numerics';
import { CutNormal } from './cut-normal';
import { Normals } from './normals';
import type { Asset } from './parameters';
import { countOfLevel, type Totals } from './totals';

/** Draws the price of each inspection and repair, and keeps one history's totals. */
export class Books {
  private readonly inspectionRate: CutNormal;
  private readonly inspectionTime: CutNormal;
  private readonly labourRate: CutNormal;
  private readonly spareParts: CutNormal;
  private readonly downtimeRate: CutNormal;
  private readonly failureTime: CutNormal;
  private readonly repairTimes: readonly CutNormal[];
  private readonly countNames: readonly ReturnType<typeof countOfLevel>[];
  private readonly inspectionLuck = new Normals();
  private readonly repairLuck = new Normals();
  private readonly failureLuck = new Normals();
  private readonly found: Int32Array;
  private readonly totals: Totals;

  constructor({ costs, inspectionTime, failure, levels, horizon }: Asset) {
    this.inspectionRate = new CutNormal(costs.inspectionRate);
    this.inspectionTime = new CutNormal(inspectionTime);
    this.labourRate = new CutNormal(costs.labourRate);
    this.spareParts = new CutNormal(costs.spareParts);
    this.downtimeRate = new CutNormal(costs.downtimeRate);
    this.failureTime = new CutNormal(failure.repairTime);
    this.repairTimes = levels.map(({ repairTime }) => new CutNormal(repairTime));
    this.countNames = levels.map((_, index) => countOfLevel(index));
    this.found = new Int32Array(levels.length);
    this.totals = {
      totalCost: 0,
      inspectionCost: 0,
      labourCost: 0,
      sparePartsCost: 0,
      downtimeCost: 0,
      preventiveCost: 0,
      failureCost: 0,
      inspections: 0,
      preventiveRepairs: 0,
      failures: 0,
      downtime: 0,
      operatingTime: horizon,
      elapsedTime: horizon,
    };
  }

  /** Under every plan, the nth inspection, the nth repair and the nth failure meet the same luck. */
  open(random: Random): void {
    const { totals } = this;
    this.inspectionLuck.restart(random.stream(0));
    this.repairLuck.restart(random.stream(1));
    this.failureLuck.restart(random.stream(2));
    totals.inspectionCost = totals.labourCost = totals.sparePartsCost = totals.downtimeCost = 0;
    totals.preventiveCost = totals.failureCost = totals.downtime = 0;
    totals.inspections = totals.preventiveRepairs = totals.failures = 0;
    for (let level = 0; level < this.found.length; level++) this.found[level] = 0;
  }

  /** Returns the cost, as do `preventiveRepair` and `failure`. */
  inspection(): number {
    const luck = this.inspectionLuck;
    const cost = this.inspectionRate.draw(luck) * this.inspectionTime.draw(luck);
    this.totals.inspections++;
    this.totals.inspectionCost += cost;
    return cost;
  }

  preventiveRepair(level: number): number {
    const luck = this.repairLuck;
    const cost = this.repair(this.repairTimes[level].draw(luck), luck);
    this.found[level]++;
    this.totals.preventiveRepairs++;
    this.totals.preventiveCost += cost;
    return cost;
  }

  failure(): number {
    const luck = this.failureLuck;
    const cost = this.repair(this.failureTime.draw(luck), luck);
    this.totals.failures++;
    this.totals.failureCost += cost;
    return cost;
  }

  /** The totals, which hold until the books are next opened. */
  close(): Totals {
    const { totals, countNames, found } = this;
    totals.totalCost = totals.inspectionCost + totals.preventiveCost + totals.failureCost;
    totals.elapsedTime = totals.operatingTime + totals.downtime;
    for (let level = 0; level < found.length; level++) totals[countNames[level]] = found[level];
    return totals;
  }

  private repair(time: number, luck: Normals): number {
    const { totals } = this;
    const parts = this.spareParts.draw(luck);
    const labour = this.labourRate.draw(luck) * time;
    const loss = this.downtimeRate.draw(luck) * time;
    totals.sparePartsCost += parts;
    totals.labourCost += labour;
    totals.downtimeCost += loss;
    totals.downtime += time;
    return parts + labour + loss;
  }
}
