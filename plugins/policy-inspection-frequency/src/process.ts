import type { Random } from '@maintopt/numerics';
import { Books } from './books';
import { type Deterioration, deteriorationOf, GOOD } from './deterioration';
import type { Diary } from './diary';
import { TIE } from './limits';
import { Lives } from './lives';
import type { Asset } from './parameters';
import type { Totals } from './totals';

/** One unit after another, over the horizon. The clock counts operating time only. */
export class Process {
  readonly deterioration: Deterioration;
  private readonly lives: Lives;
  private readonly books: Books;

  constructor(private readonly asset: Asset) {
    this.deterioration = deteriorationOf(asset);
    this.lives = new Lives(asset.lifetime);
    this.books = new Books(asset);
  }

  /**
   * A unit is inspected every `interval` of its age. A level found is repaired at once, and so is a
   * failure; either renews the unit. What falls on the horizon itself is still paid.
   */
  run(interval: number, random: Random, diary?: Diary): Totals {
    const { books, deterioration, lives } = this;
    const horizon = this.asset.horizon * (1 + TIE);
    // A stream for each source of chance: under every plan, the nth unit has the same life.
    const fate = random.stream(0);
    const findings = random.stream(1);
    books.open(random.stream(2));

    for (let renewed = 0; renewed < horizon;) {
      const life = lives.draw(fate);
      const end = Math.min(life * (1 - TIE), horizon - renewed);
      diary?.newUnit(renewed, life);

      let level = GOOD;
      let age = 0;
      for (let count = 1; level === GOOD && count * interval < end; count++) {
        age = count * interval;
        level = deterioration.levelAt(age, life, findings);
        const cost = books.inspection();
        diary?.inspection(renewed + age, level, cost);
      }

      renewed += level === GOOD ? life : age;
      if (level !== GOOD) {
        const cost = books.preventiveRepair(level);
        diary?.repair(renewed, level, cost);
      } else if (renewed < horizon) {
        const cost = books.failure();
        diary?.failure(renewed, cost);
      }
    }
    return books.close();
  }
}
