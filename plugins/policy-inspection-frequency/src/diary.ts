import type { History, HistoryEvent } from '@maintopt/core';
import { type Deterioration, GOOD } from './deterioration';
import type { Asset } from './parameters';

/** Writes one history down. Its path is in steps: 0 is good, the levels follow, and then failure. */
export class Diary {
  private readonly events: HistoryEvent[] = [];
  private readonly points = [{ time: 0, level: 0 }];
  private readonly failed: number;
  /** When the present unit would reach each level. */
  private onsets: number[] = [];

  constructor(
    private readonly asset: Asset,
    private readonly deterioration: Deterioration,
  ) {
    this.failed = asset.levels.length;
  }

  newUnit(time: number, life: number): void {
    this.onsets = this.deterioration.onsets(life).map((age) => time + age);
  }

  inspection(time: number, level: number, cost: number): void {
    this.events.push({ time, kind: 'inspection', detail: `found ${this.nameOf(level)}`, cost });
  }

  repair(time: number, level: number, cost: number): void {
    this.events.push({ time, kind: 'repair', detail: this.nameOf(level), cost });
    this.renew(time, level);
  }

  failure(time: number, cost: number): void {
    this.events.push({ time, kind: 'failure', cost });
    this.renew(time, this.failed);
  }

  close(): History {
    const { events, points } = this;
    const { horizon } = this.asset;
    this.wearUntil(horizon);
    const { time, level } = points[points.length - 1];
    if (time < horizon) points.push({ time: horizon, level });
    return { events, paths: [{ part: 'unit', failureLevel: this.failed + 1, points }] };
  }

  private renew(time: number, level: number): void {
    this.wearUntil(time);
    this.stepTo(time, level);
    this.stepTo(time, GOOD);
  }

  private wearUntil(time: number): void {
    this.onsets.forEach((onset, level) => onset <= time && this.stepTo(onset, level));
    this.onsets = [];
  }

  private stepTo(time: number, level: number): void {
    const last = this.points[this.points.length - 1];
    if (last.level === level + 1) return;
    if (last.time < time) this.points.push({ time, level: last.level });
    this.points.push({ time, level: level + 1 });
  }

  private nameOf(level: number): string {
    return level === GOOD ? 'good' : this.asset.levels[level].name;
  }
}
