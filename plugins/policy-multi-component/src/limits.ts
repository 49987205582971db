import { formatNumber, type InputIssue } from '@maintopt/core';
import type { Component, Parameters } from './parameters';

export const MAX_COMPONENTS = 500;
/** How far below and above 1 a failure level may lie, in units of the process's own scale. */
export const MAX_RATIO = { below: 1000, above: 1e12 };
/** An event visits every component, so the work of one history is events times components. */
const MAX_VISITS = 2_000_000;
const MAX_EVENTS = 100_000;

/** The most failures, and also the most periodic inspections, that one history may hold. */
export const maxEvents = ({ components }: Parameters): number =>
  Math.min(MAX_EVENTS, Math.floor(MAX_VISITS / components.length));

/**
 * About the mean time in which a component's level rises by `rise`. In the process's own units it
 * tends to rise + 1/2 for a large rise and to 1 / log(1 / rise) for a small one, as this does.
 */
export const timeToRise = ({ degradation }: Component, rise: number): number =>
  1 / (degradation.shapePerTime * Math.log1p(1 / (degradation.rate * rise)));

/** Failures are most frequent where each is only repaired, and nothing is done in between. */
export function sizeIssues(parameters: Parameters): InputIssue[] {
  const { components, horizon } = parameters;
  const rates = components.map((component) => {
    const { repairEffect, failureLevel } = component;
    const effect = Math.min(failureLevel, (repairEffect.min + repairEffect.max) / 2);
    return 1 / timeToRise(component, effect);
  });
  const failures = horizon * rates.reduce((sum, rate) => sum + rate, 0);
  const limit = maxEvents(parameters);
  if (failures <= limit) return [];
  const { name } = components[rates.indexOf(Math.max(...rates))];
  const message = `Components could fail about ${formatNumber(failures, 2)} times within this horizon, and the limit for this system is ${limit}. Shorten the horizon, or check the degradation and repairEffect of ${JSON.stringify(name)}, which fails most often.`;
  return [{ path: ['horizon'], message }];
}
