import type { Asset } from './asset';
import type { Measures } from './measures';
import type { Calendar } from './grid';
import type { Solved } from './solve-batch';
import type { Forecast } from './summary';

/** Adds up what the assets are expected to need in each period. */
export class FleetForecast {
  /** By period, then by amount: of the assets that are forecast from their ages. */
  private readonly dated: number[];
  /** For each unit of time: of the others. */
  private readonly rates: number[];
  private fromAges = 0;
  private fromRates = 0;
  private withoutAge = 0;
  private timed = false;
  private discounted = false;

  constructor(
    private readonly calendar: Calendar,
    private readonly measures: Measures,
  ) {
    this.rates = measures.amounts.map(() => 0);
    this.dated = new Array<number>(calendar.periods * this.rates.length).fill(0);
  }

  book(amounts: readonly number[]): void {
    amounts.forEach((amount, at) => (this.dated[at] += amount));
  }

  add({ fromAge, age }: Asset, { rates, horizon, discountRate }: Solved): void {
    if (fromAge) return void this.fromAges++;
    this.fromRates++;
    if (age === undefined) this.withoutAge++;
    this.timed ||= horizon !== undefined;
    this.discounted ||= Boolean(discountRate);
    for (let at = 0; at < rates.length; at++) this.rates[at] += rates[at];
  }

  summary(): Forecast {
    const { fromAges, fromRates, dated, rates } = this;
    const { amounts } = this.measures;
    const { period, periods: length } = this.calendar;
    const periods = Array.from({ length: amounts.length > 0 ? length : 0 }, (_, index) => {
      const figures = amounts.map(({ name }, at) => {
        // Rounding can leave a difference of two tallies just below 0.
        const fromAge = Math.max(0, dated[index * amounts.length + at]);
        return [name, fromAge + period * rates[at]] as const;
      });
      return { from: index * period, to: (index + 1) * period, ...Object.fromEntries(figures) };
    });
    return { period, amounts, fromAges, fromRates, assumptions: this.assumptions(), periods };
  }

  private assumptions(): string[] {
    const { fromAges, fromRates, withoutAge } = this;
    const { amounts, sources } = this.measures;
    if (amounts.length === 0) return ['The policy has no metric for each unit of time.'];
    const assets = (count: number) => `${count} ${count === 1 ? 'asset' : 'assets'}`;
    if (sources) {
      const rates = this.timed ? 'average over its horizon, from new' : 'long-run rates';
      const spend = this.discounted ? ' Spend is the discounted cost rate.' : '';
      return [
        `This policy cannot forecast from an age, so each asset counts at its ${rates}, and all periods are alike.${spend}`,
      ];
    }
    const others = fromRates - withoutAge;
    return [
      fromAges > 0 &&
        `Forecast from their ages: ${assets(fromAges)}. Each works now, has passed its plan's earlier steps, is replaced at once if overdue, and is as new after each replacement.`,
      withoutAge > 0 && `At long-run rates, for want of an age: ${assets(withoutAge)}.`,
      others > 0 && `At long-run rates, for the reason in the output: ${assets(others)}.`,
      'Spend is not discounted.',
    ].filter((sentence) => sentence !== false);
  }
}
