import {
  fields,
  type InputIssue,
  type Point,
  real,
  type RealVariable,
  type SpaceDefinition,
} from '@maintopt/core';
import { z } from 'zod';
import { maxEvents, timeToRise } from './limits';
import type { Parameters, Strategy } from './parameters';

const level = (description: string) =>
  z.number().min(0).max(1e30).nullable().optional().describe(description);

export const plan = z.strictObject({
  interval: fields.timeOrNever('The time between periodic inspections; null: never.'),
  replaceWithin: z.number().min(0).max(1e30).optional().meta({
    description:
      'A system failure sooner than this after an inspection means replacement; a later one, repair.',
    unit: 'time',
  }),
  replaceLevel: level('An inspection replaces what is at or above this; null: what has failed.'),
  opportunityLevel: level(
    'A system failure treats what is at or above this; null: what has failed.',
  ),
});

export type Plan = z.output<typeof plan>;

const LEVELS = ['replaceLevel', 'opportunityLevel'] as const;
const RULES = ['replaceWithin', ...LEVELS] as const;
type Rule = (typeof RULES)[number];

/** What a plan sets beside its interval. */
const RULES_OF: Record<Strategy, readonly Rule[]> = {
  'time-based': ['replaceWithin'],
  'condition-based': LEVELS,
  hybrid: RULES,
};

/** The search goes down to this share of the shortest life. */
const SHORTEST_INTERVAL = 0.02;

export function checkPlan(given: Plan, parameters: Parameters): InputIssue[] {
  const { strategy, horizon, levels } = parameters;
  const issues: InputIssue[] = [];
  const report = (key: keyof Plan, message: string) => issues.push({ path: [key], message });
  const limit = maxEvents(parameters);
  if (given.interval !== null && given.interval < horizon / limit) {
    report(
      'interval',
      `That is more than ${limit} inspections within the horizon, the limit for this system. Make it at least ${horizon / limit}.`,
    );
  }
  const keys = ['interval', ...RULES_OF[strategy]].join(', ');
  for (const rule of RULES) {
    const [used, stated] = [RULES_OF[strategy].includes(rule), given[rule] !== undefined];
    if (stated && !used) report(rule, `A ${strategy} plan has only ${keys}. Remove this key.`);
    if (used && !stated) report(rule, `Missing. A ${strategy} plan has ${keys}.`);
  }
  for (const rule of LEVELS) {
    if (levels === 'absolute' || (given[rule] ?? 0) <= 1) continue;
    report(rule, 'Must be at most 1, since parameters.levels is "fraction".');
  }
  return issues;
}

/** The plan's level that only a failed component reaches. */
export const topLevel = ({ levels, components }: Parameters): number =>
  levels === 'fraction' ? 1 : Math.max(...components.map(({ failureLevel }) => failureLevel));

/**
 * Solvers set `replaceWithin` as a share of the interval. That keeps it within the interval, as the
 * paper's Table 1 asks, and makes "always replace" one value whatever the interval.
 */
export function spaceOf(parameters: Parameters): SpaceDefinition {
  const variables: Record<string, RealVariable> = { interval: intervalOf(parameters) };
  for (const rule of RULES_OF[parameters.strategy]) {
    const max = rule === 'replaceWithin' ? 1 : topLevel(parameters);
    variables[rule] = real({ min: 0, max, atMax: null });
  }
  return { variables };
}

function intervalOf(parameters: Parameters): RealVariable {
  const { components, horizon } = parameters;
  const lives = components
    .map((component) => Math.min(horizon, timeToRise(component, component.failureLevel)))
    .sort((a, b) => a - b);
  return real({
    min: Math.max(SHORTEST_INTERVAL * lives[0], horizon / maxEvents(parameters)),
    max: horizon,
    scale: lives[lives.length >> 1],
    never: true,
    atMax: null,
  });
}

export function toPlan(point: Point, { strategy, horizon }: Parameters): Plan {
  const interval = point.interval as number;
  const result: Plan = { interval: interval < horizon ? interval : null };
  for (const rule of RULES_OF[strategy]) {
    const unit = rule === 'replaceWithin' ? Math.min(interval, horizon) : 1;
    result[rule] = (point[rule] as number) * unit;
  }
  return result;
}

/** A value beyond its range does just what the end of the range does. */
export function toPoint(given: Plan, parameters: Parameters): Point {
  const { strategy, horizon } = parameters;
  const period = Math.min(given.interval ?? horizon, horizon);
  const point: Point = { interval: period < horizon ? period : Infinity };
  for (const rule of RULES_OF[strategy]) {
    const value = given[rule] ?? Infinity;
    point[rule] =
      rule === 'replaceWithin'
        ? Math.min(1, value / period)
        : Math.min(topLevel(parameters), value);
  }
  return point;
}

/** Repairing what has failed when the system stops: the one plan that all strategies share. */
export function runToFailure(parameters: Parameters): Plan {
  const top = topLevel(parameters);
  const point = { interval: Infinity, replaceWithin: 0, replaceLevel: top, opportunityLevel: top };
  return toPlan(point, parameters);
}
