import { type Candidate, type DecisionSpace, isBetter } from '@maintopt/core';
import type { Combination } from './combinations';

const LEADERS = 8;
const SIMPLEST = 24;
/** Scores within this share are one valley reached twice, as when an added action changes nothing. */
const TIE = 1e-6;

export interface Entry extends Candidate {
  readonly combination: Combination;
}

/**
 * The combinations that deserve a closer look: the best; the best with an action more or fewer than
 * the winner; and the simplest, which are cheap to tune and differ most from their neighbours.
 */
export class Shortlist {
  private readonly leaders: Entry[] = [];
  private readonly simplest: Entry[] = [];
  private readonly byComplexity = new Map<number, Entry>();

  constructor(private readonly space: DecisionSpace) {}

  /** Simplest first. */
  get entries(): Entry[] {
    const actions = (entry: Entry) => Math.floor(this.complexity(entry));
    const nearWinner = [...this.byComplexity.values()].filter(
      (entry) => Math.abs(actions(entry) - actions(this.leaders[0])) <= 1,
    );
    const all = [...new Set([...this.simplest, ...nearWinner, ...this.leaders])];
    return all.sort((a, b) => this.complexity(a) - this.complexity(b));
  }

  consider(entry: Entry): void {
    const complexity = this.complexity(entry);
    const holder = this.byComplexity.get(complexity);
    if (!holder || isBetter(entry, holder)) this.byComplexity.set(complexity, entry);
    insert(this.simplest, entry, SIMPLEST, (other) => complexity < this.complexity(other));
    if (this.leaders.some((other) => ties(entry, other))) return;
    insert(this.leaders, entry, LEADERS, (other) => isBetter(entry, other));
  }

  private complexity({ point }: Entry): number {
    return this.space.complexity(point);
  }
}

export function ties(a: Candidate, b: Candidate): boolean {
  const near = (x: number, y: number) =>
    x === y || Math.abs(x - y) <= TIE * Math.min(Math.abs(x), Math.abs(y));
  return near(a.objective, b.objective) && near(a.violation, b.violation);
}

function insert(list: Entry[], entry: Entry, limit: number, beats: (other: Entry) => boolean) {
  let place = list.length;
  while (place > 0 && beats(list[place - 1])) place--;
  list.splice(place, 0, entry);
  list.length = Math.min(list.length, limit);
}
