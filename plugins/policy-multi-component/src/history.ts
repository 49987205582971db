import type { History, HistoryEvent } from '@maintopt/core';
import type { Random } from '@maintopt/numerics';
import { bridgeShare } from './degradation/bridge';
import type { Component, Parameters } from './parameters';
import type { Plan } from './plan';
import { type Observer, Process, type Work } from './process';
import type { Part, System } from './system';

/** A path has a point at least this often over the horizon. */
const STEPS = 400;

type PathPoint = { readonly time: number; readonly level: number };

/** The history that `Process` runs on this stream, with the paths between its events filled in. */
export function history(
  parameters: Parameters,
  system: System,
  plan: Plan,
  random: Random,
): History {
  const recorder = new Recorder(parameters, system);
  new Process(parameters, system, recorder).run(plan, random);
  recorder.end();
  const filling = random.stream(system.parts.length);
  return {
    events: recorder.events.sort((a, b) => a.time - b.time),
    paths: system.parts.map(({ component, index }) => ({
      part: component.name,
      failureLevel: component.failureLevel,
      points: filled(recorder.paths[index], component, parameters.horizon / STEPS, filling),
    })),
  };
}

/** It draws a level only at the very end of a life, so it changes nothing that follows. */
class Recorder implements Observer {
  readonly events: HistoryEvent[] = [];
  readonly paths: PathPoint[][];

  constructor(
    private readonly parameters: Parameters,
    private readonly system: System,
  ) {
    this.paths = system.parts.map(() => [{ time: 0, level: 0 }]);
  }

  arrive(time: number, cause?: Part): void {
    for (const part of this.system.parts) this.catchUp(time, part);
    if (!cause) return;
    const detail = `after ${cause.component.name} failed`;
    const cost = this.parameters.costs.systemFailure;
    this.events.push({ time, kind: 'system failure', detail, cost });
  }

  inspect(time: number, { component }: Part): void {
    const cost = component.costs.inspection;
    this.events.push({ time, kind: 'inspection', part: component.name, cost });
  }

  begin(time: number, part: Part): void {
    this.extend(part, { time, level: part.wear.levelAt(time) });
  }

  finish(time: number, { component, wear, index }: Part, work: Work): void {
    this.paths[index].push(wear.known);
    this.events.push({ time, kind: work, part: component.name, cost: component.costs[work] });
  }

  leave(time: number, disassemblyCost: number): void {
    this.events.push(
      { time, kind: 'setup', cost: this.parameters.costs.setup },
      { time, kind: 'disassembly', cost: disassemblyCost },
    );
  }

  end(): void {
    const { horizon } = this.parameters;
    this.arrive(horizon);
    for (const part of this.system.parts) this.begin(horizon, part);
  }

  /** Adds the level that the last opportunity drew, if any, and a failure that has come since. */
  private catchUp(time: number, part: Part): void {
    const { wear, component, index } = part;
    const path = this.paths[index];
    this.extend(part, wear.known);
    const { failsAt } = wear;
    if (failsAt > time || path[path.length - 1].time >= failsAt) return;
    path.push(
      { time: failsAt, level: wear.levelBeforeFailure() },
      { time: failsAt, level: component.failureLevel },
    );
    this.events.push({ time: failsAt, kind: 'failure', part: component.name, cost: 0 });
  }

  private extend({ index }: Part, point: PathPoint): void {
    const path = this.paths[index];
    if (point.time > path[path.length - 1].time) path.push(point);
  }
}

/** The known points, with gamma bridges between those that are more than `step` apart. */
function filled(
  known: readonly PathPoint[],
  { degradation: { shapePerTime } }: Component,
  step: number,
  random: Random,
): PathPoint[] {
  const points = [known[0]];
  for (const next of known.slice(1)) {
    let { time, level } = points[points.length - 1];
    const pieces = next.level > level ? Math.ceil((next.time - time) / step) : 1;
    const span = (next.time - time) / pieces;
    for (let left = pieces - 1; left > 0; left--) {
      const share = bridgeShare(shapePerTime * span, shapePerTime * span * left, random);
      time += span;
      level = Math.min(next.level, level + share * (next.level - level));
      points.push({ time, level });
    }
    points.push(next);
  }
  return points;
}
