import type { Random } from '@maintopt/numerics';
import type { Component } from '../parameters';
import { bridgeShare, riseBeforePassage } from './bridge';
import type { FirstPassage } from './first-passage';

/**
 * One component's degradation, life by life. A life runs from a replacement or repair to the next.
 *
 * Its failure time is drawn when it starts; levels are drawn only when asked for, given that time.
 * So looking at a component never moves its failure. Every life takes two numbers from the
 * component's stream, and its levels from a stream of its own: life n meets the same luck under
 * every plan.
 */
export class Wear {
  failsAt = 0;
  /** The latest time at which the level is known, and how far below failure it then was. */
  private knownAt = 0;
  private margin = 0;
  /** The margin just before the jump that ends this life. Valid once `path` is set. */
  private lastMargin = 0;
  private lives = 0;
  private random!: Random;
  private path: Random | undefined;
  private readonly shapePerTime: number;
  private readonly rate: number;
  private readonly failureLevel: number;
  private readonly leastEffect: number;
  private readonly effectRange: number;

  constructor(
    { degradation, failureLevel, repairEffect }: Component,
    private readonly passage: FirstPassage,
  ) {
    this.shapePerTime = degradation.shapePerTime;
    this.rate = degradation.rate;
    this.failureLevel = failureLevel;
    this.leastEffect = repairEffect.min;
    this.effectRange = repairEffect.max - repairEffect.min;
  }

  /** Starts a history, new at time 0. */
  install(random: Random): void {
    this.random = random;
    this.lives = 0;
    this.replace(0);
  }

  replace(time: number): void {
    // The number that a repair would take, so that later lives keep theirs.
    this.random.uniform();
    this.startLife(time, this.failureLevel);
  }

  repair(time: number): void {
    const effect = this.leastEffect + this.effectRange * this.random.uniform();
    this.startLife(time, Math.min(this.failureLevel, this.marginAt(time) + effect));
  }

  /** Whether it has failed or is at or above `level`. Times never go back, here or in `levelAt`. */
  hasReached(level: number, time: number): boolean {
    if (time >= this.failsAt) return true;
    if (level >= this.failureLevel) return false;
    return this.failureLevel - this.margin >= level || this.levelAt(time) >= level;
  }

  /** A failed component stays at its failure level. */
  levelAt(time: number): number {
    return this.failureLevel - this.marginAt(time);
  }

  /** The latest point of this life that has been drawn. Asking draws nothing. */
  get known(): { time: number; level: number } {
    return { time: this.knownAt, level: this.failureLevel - this.margin };
  }

  /** The level from which this life's last jump starts. */
  levelBeforeFailure(): number {
    if (!this.path) this.openPath();
    return this.failureLevel - this.lastMargin;
  }

  private marginAt(time: number): number {
    const { shapePerTime, knownAt, failsAt } = this;
    if (time >= failsAt) return 0;
    if (time === knownAt) return this.margin;
    const path = this.path ?? this.openPath();
    const share = bridgeShare(
      shapePerTime * (time - knownAt),
      shapePerTime * (failsAt - time),
      path,
    );
    this.knownAt = time;
    return (this.margin -= share * (this.margin - this.lastMargin));
  }

  private openPath(): Random {
    const { margin, rate } = this;
    const path = (this.path = this.random.stream(this.lives));
    const span = this.shapePerTime * (this.failsAt - this.knownAt);
    this.lastMargin = Math.max(0, margin - riseBeforePassage(rate * margin, span, path) / rate);
    return path;
  }

  private startLife(time: number, margin: number): void {
    const span = this.passage.quantile(this.rate * margin, this.random.uniform());
    this.failsAt = time + span / this.shapePerTime;
    this.knownAt = time;
    this.margin = margin;
    this.path = undefined;
    this.lives++;
  }
}
