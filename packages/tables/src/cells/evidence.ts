import { AmbiguityError } from '../ambiguity-error';
import { placeOf } from '../sheet';
import type { Notation } from './notation';
import { quote } from './words';

interface Sighting {
  readonly text: string;
  readonly position: number;
}

/** What one column shows of the way that it is written in. Sets of ways are bit masks. */
export class Evidence {
  /** The ways that fit every cell that fits any. */
  possible: number;
  /** The cell that last ruled a way out. */
  witness?: Sighting;
  /** The first cell that the ways read differently. */
  doubt?: Sighting;
  private sole = -1;

  constructor(readonly notation: Notation) {
    this.possible = 2 ** notation.ways.length - 1;
  }

  add(text: string, position: number): void {
    const { notation } = this;
    if (this.doubt && this.sole >= 0 && !Number.isNaN(notation.read(text, this.sole))) return;
    let fitting = 0;
    let last = NaN;
    for (let way = 0; way < notation.ways.length; way++) {
      const value = notation.read(text, way);
      if (Number.isNaN(value)) continue;
      if (fitting && value !== last) this.doubt ??= { text, position };
      fitting |= 1 << way;
      last = value;
    }
    if (fitting === 0 || (this.possible & fitting) === this.possible) return;
    this.possible &= fitting;
    this.sole = soleWay(this.possible);
    this.witness = { text, position };
  }

  /**
   * The way to read the column in: by its own cells, or else by those of the `others`. It must be
   * among the `presumed`. Throws an AmbiguityError.
   */
  settle(name: string, title: string, others: readonly Evidence[], presumed = -1) {
    const { notation, doubt } = this;
    if (!doubt) return { way: Math.max(0, Math.log2(this.possible & -this.possible)) };
    const witnesses = this.sole >= 0 ? [this] : others.filter((it) => it.notation === notation);
    const way = soleWay(witnesses.reduce((ways, { possible }) => ways & possible, presumed));
    const meanings = notation.ways.map((_, way) => notation.read(doubt.text, way));
    if (way >= 0) {
      const witness = witnesses.find(({ witness }) => witness)?.witness;
      // That 1.234 has a decimal point goes without saying.
      if (!witness || meanings[way] === Number(doubt.text)) return { way };
      const reading = `${quote(doubt.text)} in ${quote(title)} is read as ${notation.show(meanings[way])}`;
      return { way, note: `${reading}, since row ${witness.position} has ${quote(witness.text)}.` };
    }
    const choices = notation.ways
      .map((value, way) => ({ value, meaning: meanings[way] }))
      .filter(({ meaning }) => !Number.isNaN(meaning))
      .map(({ value, meaning }) => ({ value, label: notation.show(meaning) }));
    const against = witnesses.findLast(({ witness }) => witness)?.witness;
    const why =
      against && witnesses.reduce((ways, { possible }) => ways & possible, presumed) === 0
        ? `the table mixes ways of writing (row ${against.position} has ${quote(against.text)})`
        : 'no other cell shows which is meant';
    const what = notation.option === 'decimal' ? 'decimal mark' : 'order of day and month';
    throw new AmbiguityError(placeOf(name, doubt.position), {
      option: notation.option,
      choices,
      cause: `${quote(doubt.text)} in ${quote(title)} depends on the ${what}, and ${why}.`,
    });
  }
}

function soleWay(ways: number): number {
  return ways > 0 && (ways & (ways - 1)) === 0 ? Math.log2(ways) : -1;
}
