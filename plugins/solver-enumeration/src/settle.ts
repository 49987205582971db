import { copyPoint, type DecisionSpace, type Point, type Sequence } from '@maintopt/core';
import type { Combination, Setting } from './combinations';

/** Makes `count` times of a sequence's, which may be none: `fallback` is then a typical one. */
export type Resize = (times: readonly number[], count: number, fallback: number) => number[];

/**
 * A point with the given settings and, as far as they fit, the reals of `like`. There is none if
 * the settings break an order between integers.
 */
export function settle(
  space: DecisionSpace,
  settings: Combination,
  like: Point,
  resize: Resize = resample,
): Point | undefined {
  const point = copyPoint(like);
  for (const variable of space.variables) {
    if (variable.kind === 'choice' || variable.kind === 'integer') {
      point[variable.name] = settings[variable.name] as number;
      continue;
    }
    const setting = settings[variable.name];
    const typical = variable.min + (variable.scale ?? (variable.max - variable.min) / 2);
    if (Array.isArray(setting)) {
      const times = resize((like[variable.name] as Sequence).times, setting.length, typical);
      point[variable.name] = { times, choices: setting.slice() };
    } else if (setting !== undefined || point[variable.name] === Infinity) {
      point[variable.name] = setting ?? typical;
    }
  }
  space.repair(point);
  const kept = ([name, setting]: [string, Setting]) =>
    typeof setting !== 'number' || point[name] === setting;
  return Object.entries(settings).every(kept) ? point : undefined;
}

/** `count` times spread like the given ones, and ending where they do. */
function resample(times: readonly number[], count: number, fallback: number): number[] {
  const knots = [0, ...(times.length > 0 ? times : [fallback])];
  return Array.from({ length: count }, (_, index) => {
    const place = ((index + 1) / count) * (knots.length - 1);
    const left = Math.min(Math.floor(place), knots.length - 2);
    return knots[left] + (place - left) * (knots[left + 1] - knots[left]);
  });
}

/** The given times, cut short or continued at their last spacing. */
export const extend: Resize = (times, count, fallback) => {
  const last = times.at(-1) ?? 0;
  const spacing = times.length > 0 ? last - (times.at(-2) ?? 0) : fallback / count;
  return Array.from(
    { length: count },
    (_, index) => times[index] ?? last + spacing * (index + 1 - times.length),
  );
};
