import type { Cycle } from './cycle';
import { AnyDelay } from './formulas/any-delay';
import { ExponentialDelay } from './formulas/exponential-delay';
import type { Formulas } from './formulas/formulas';
import type { Asset } from './parameters';
import type { Schedule } from './plan';
import type { Prices } from './prices';

/** The exponential formulas find failures by subtraction, which blurs a chance smaller than this. */
const RARE = 1e-4;

/** The mean cycle, by the fastest formulas that are accurate for the plan at hand. */
export class Exact implements Formulas {
  readonly exponential: ExponentialDelay | undefined;
  private anyDelay: AnyDelay | undefined;

  constructor(private readonly asset: Asset) {
    const rate = asset.delayTime.constantHazard;
    this.exponential = rate === undefined ? undefined : new ExponentialDelay(asset, rate);
  }

  expected(schedule: Schedule): Cycle {
    const cycle = this.exponential?.expected(schedule);
    return cycle && cycle.failed > RARE ? cycle : this.general.expected(schedule);
  }

  gradient(schedule: Schedule, prices: Prices, slopes: Schedule): void {
    (this.exponential ?? this.general).gradient(schedule, prices, slopes);
  }

  get general(): AnyDelay {
    return (this.anyDelay ??= new AnyDelay(this.asset));
  }
}
