import type { FirstPassage } from './degradation/first-passage';
import { Wear } from './degradation/wear';
import type { Component, Parameters } from './parameters';

/** A component in its place. */
export interface Part {
  readonly index: number;
  readonly component: Component;
  readonly wear: Wear;
  /** What a level of 1 in a plan means for it. */
  readonly levelUnit: number;
  /** Itself and all that it is behind, a bit for each part: a union then costs 1/32 as much. */
  readonly access: Int32Array;
}

/** The structure: what stops the system, and what is in the way of what. */
export class System {
  readonly parts: readonly Part[];
  readonly monitored: readonly Part[];
  readonly unmonitored: readonly Part[];
  private readonly subsystems: readonly (readonly Part[])[];
  private readonly opened: Int32Array;

  constructor({ components, subsystems, levels }: Parameters, passage: FirstPassage) {
    const indices = new Map(components.map(({ name }, index) => [name, index]));
    const indexOf = (name: string) => indices.get(name) as number;
    this.opened = new Int32Array(Math.ceil(components.length / 32));
    this.parts = components.map((component, index) => {
      const access = new Int32Array(this.opened.length);
      for (const at of [index, ...component.behind.map(indexOf)]) access[at >> 5] |= 1 << (at & 31);
      const levelUnit = levels === 'fraction' ? component.failureLevel : 1;
      return { index, component, wear: new Wear(component, passage), levelUnit, access };
    });
    this.monitored = this.parts.filter(({ component }) => component.monitored);
    this.unmonitored = this.parts.filter(({ component }) => !component.monitored);
    this.subsystems = subsystems.map((names) => names.map((name) => this.parts[indexOf(name)]));
  }

  /** The part whose failure will stop the system: the last of the first subsystem to lose all. */
  nextToStop(): Part {
    let first: Part | undefined;
    for (const members of this.subsystems) {
      let last = members[0];
      for (let at = 1; at < members.length; at++) {
        if (members[at].wear.failsAt > last.wear.failsAt) last = members[at];
      }
      if (!first || last.wear.failsAt < first.wear.failsAt) first = last;
    }
    return first as Part;
  }

  /** Takes out a part and all that is in its way. */
  open({ access }: Part): void {
    for (let word = 0; word < access.length; word++) this.opened[word] |= access[word];
  }

  /** Puts all back. Returns the cost of disassembly, once for each part that was out. */
  close(): number {
    let cost = 0;
    for (let word = 0; word < this.opened.length; word++) {
      for (let bits = this.opened[word]; bits !== 0; bits &= bits - 1) {
        const lowest = 31 - Math.clz32(bits & -bits);
        cost += this.parts[32 * word + lowest].component.costs.disassembly;
      }
      this.opened[word] = 0;
    }
    return cost;
  }
}
