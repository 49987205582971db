import { type Axis, axisFor } from '@maintopt/charts';
import type { Metric, Units } from '@maintopt/core';
import { type Measure, unitOf } from '@maintopt/wording';

/** A name with its unit, if it has one. */
export function titled(label: string, unit: Metric['unit'] | undefined, units: Units): string {
  const name = unit && unitOf(unit, units);
  return name ? `${label} (${name})` : label;
}

/** The axis of a metric. Its values stay as they are, but probabilities are labelled in per cent. */
export function metricAxis(
  { label, unit }: Measure,
  units: Units,
  values: readonly number[],
  settings?: Parameters<typeof axisFor>[2],
): Axis {
  if (unit !== 'probability') return axisFor(titled(label, unit, units), values, settings);
  const percents = axisFor(
    `${label} (%)`,
    values.map((value) => 100 * value),
    settings,
  );
  return {
    ...percents,
    domain: [percents.domain[0] / 100, percents.domain[1] / 100],
    ticks: percents.ticks?.map((tick) => tick / 100),
    format: (share) => percents.format(Number((100 * share).toPrecision(13))),
  };
}

/** `count` values from one to the other, both included. */
export function evenly(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) =>
    index === count - 1 ? to : from + ((to - from) * index) / (count - 1),
  );
}

export const ascending = (values: Iterable<number>): number[] =>
  [...new Set(values)].sort((a, b) => a - b);

/** `replaceAtVisit` as "Replace at visit". */
export function inWords(key: string): string {
  const words = key.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
