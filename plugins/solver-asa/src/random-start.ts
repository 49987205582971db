import type { Point, Search } from '@maintopt/core';
import type { Settings } from './options';

/** A random point as in the paper's Algorithm 1: short sequences, built gap by gap. */
export function randomStart({ space, random }: Search, settings: Settings): Point {
  const point = space.sample(random);
  for (const variable of space.variables) {
    if (variable.kind !== 'sequence' && variable.kind !== 'real') continue;
    const scale = variable.scale ?? variable.max - variable.min;
    const value = point[variable.name];
    if (variable.kind === 'sequence') {
      const length = random.integer(Math.min(settings.startLength, variable.maxLength) + 1);
      let time = variable.min;
      point[variable.name] = {
        times: Array.from({ length }, () => (time += random.uniform() * settings.startGap * scale)),
        choices: Array.from({ length }, () => random.integer(variable.choices)),
      };
    } else if (value !== Infinity) {
      point[variable.name] = Math.min(value as number, variable.min + settings.startReach * scale);
    }
  }
  return space.repair(point);
}
