import type { Figure } from './caution';

/** Roughly the bytes that the record may take, and those that a plan takes beside its text. */
const CAPACITY = 32e6;
const OVERHEAD = 300;

/** The figures of the plans that a search has judged. When it is full, the older half goes. */
export class SeenPlans {
  private recent = new Map<string, readonly Figure[]>();
  private older = new Map<string, readonly Figure[]>();
  private bytes = 0;

  figuresOf(plan: unknown, judge: () => readonly Figure[]): readonly Figure[] {
    const key = JSON.stringify(plan);
    const known = this.recent.get(key);
    if (known) return known;
    const figures = this.older.get(key) ?? judge();
    if (this.bytes > CAPACITY / 2) {
      this.older = this.recent;
      this.recent = new Map();
      this.bytes = 0;
    }
    this.recent.set(key, figures);
    this.bytes += key.length + OVERHEAD;
    return figures;
  }
}
