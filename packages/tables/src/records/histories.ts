import { refuse } from '@maintopt/files';
import { type InspectionRecords, OUTCOME } from '@maintopt/fitting';
import { placeOf } from '../sheet';
import type { Clock } from './clock';
import type { Finding } from './findings';

/** A row of a log. `when` is an age or, in a dated log, a date. */
export interface Entry {
  readonly when: number;
  readonly finding: Finding;
  readonly position: number;
}

/** At the same moment, a unit ends before its successor goes in. */
const ORDER: Readonly<Record<Finding, number>> = {
  ok: 0,
  running: 1,
  defective: 2,
  failed: 3,
  installed: 4,
};

/** Turns the log of each id into the histories of the units that have had it. */
export class Histories {
  /** The rows after which a log of ages says no more of a unit. */
  readonly unfinished: number[] = [];
  private readonly end: number[] = [];
  private readonly outcome: number[] = [];
  private readonly passed: number[] = [];
  private readonly offsets = [0];

  constructor(
    private readonly name: string,
    private readonly clock: Clock,
    private readonly dated: boolean,
  ) {}

  add(log: Entry[]): void {
    log.sort((a, b) => a.when - b.when || ORDER[a.finding] - ORDER[b.finding]);
    const installations = new Set(
      log.filter((it) => it.finding === 'installed').map((it) => it.when),
    );
    let start = this.dated ? undefined : 0;
    let last: Entry | undefined;
    let ending: Entry | undefined;
    for (const entry of log) {
      const { when, finding } = entry;
      if (finding === 'installed' && !this.dated && when > 0) {
        this.refuse(entry, 'A new unit has age 0. In a log of ages, give each unit its own id.');
      }
      if (start === undefined) {
        if (!this.dated || !installations.has(when)) this.refuseStray(entry, ending);
        start = when;
      } else if (finding === 'installed' && when > start) {
        this.close(when - start, 'running');
        start = when;
      }
      if (finding === 'ok') this.pass(when - start);
      if (finding === 'defective' || finding === 'failed') {
        if (this.lastPassed() === this.age(when - start)) {
          this.refuse(
            entry,
            'An inspection found nothing at this same moment. Correct one of the two.',
          );
        }
        this.close(when - start, finding);
        [start, ending] = [undefined, entry];
      }
      last = entry;
    }
    if (start === undefined || !last) return;
    if (last.finding === 'running') return this.close(last.when - start, 'running');
    if (!this.dated) this.unfinished.push(last.position);
    const end = this.dated ? Math.max(last.when, this.clock.now(last.position)) : last.when;
    this.close(end - start, 'running');
  }

  records(): InspectionRecords {
    return {
      kind: 'inspections',
      end: Float64Array.from(this.end),
      outcome: Uint8Array.from(this.outcome),
      count: new Float64Array(this.end.length).fill(1),
      passed: Float64Array.from(this.passed),
      offsets: Uint32Array.from(this.offsets),
    };
  }

  private age(span: number): number {
    return this.dated ? this.clock.span(span) : span;
  }

  private lastPassed(): number | undefined {
    return this.passed.length > this.offsets[this.end.length] ? this.passed.at(-1) : undefined;
  }

  /** A second inspection at the same moment tells no more than the first. */
  private pass(span: number): void {
    if (this.lastPassed() !== this.age(span)) this.passed.push(this.age(span));
  }

  private close(span: number, outcome: keyof typeof OUTCOME): void {
    this.end.push(this.age(span));
    this.outcome.push(OUTCOME[outcome]);
    this.offsets.push(this.passed.length);
  }

  private refuseStray(entry: Entry, ending?: Entry): never {
    const installed = 'Add a row with the finding "installed", or a column "installed".';
    if (!ending)
      return this.refuse(entry, `This unit has not been installed by this date. ${installed}`);
    const fix = this.dated
      ? `If it was replaced, say when. ${installed}`
      : 'Give its successor its own id.';
    return this.refuse(
      entry,
      `This unit's history ended in row ${ending.position}, as ${ending.finding}. ${fix}`,
    );
  }

  private refuse({ position }: Entry, message: string): never {
    // The inspections of a faulty history must not be taken for those of the next.
    this.passed.length = this.offsets[this.end.length];
    return refuse(placeOf(this.name, position), message);
  }
}
