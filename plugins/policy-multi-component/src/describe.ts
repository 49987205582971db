import { type DatedStep, formatNumber, type Instruction } from '@maintopt/core';
import type { Parameters } from './parameters';
import { type Plan, topLevel } from './plan';

const DIGITS = 4;

export function describe(plan: Plan, parameters: Parameters): Instruction[] {
  const period = Math.min(plan.interval ?? Infinity, parameters.horizon);
  const periodic = period < parameters.horizon;
  const has = (monitored: boolean) =>
    parameters.components.some((component) => component.monitored === monitored);
  const instructions: Instruction[] = [];

  if (periodic) {
    const look = has(false) ? 'Inspect the unmonitored components' : 'Read the sensors';
    const action =
      parameters.strategy === 'time-based'
        ? 'Replace every component'
        : `${look}; replace every component that ${worn(plan.replaceLevel, parameters)}`;
    instructions.push({ when: `Every ${formatNumber(period, DIGITS)}`, action });
  }

  const treat = (kind: string) => {
    const which = `each ${kind} component that ${worn(plan.opportunityLevel, parameters)}`;
    const { replaceWithin = 0 } = plan;
    if (replaceWithin === 0) return `Repair ${which}`;
    if (replaceWithin >= period) return `Replace ${which}`;
    const since = periodic ? 'the last periodic visit' : 'the start';
    return `Replace ${which} if less than ${formatNumber(replaceWithin, DIGITS)} has passed since ${since}, else repair it`;
  };
  if (has(true)) {
    instructions.push({
      when: 'A monitored component stops the system',
      action: treat('monitored'),
    });
  }
  if (has(false)) {
    const when = 'An unmonitored component stops the system';
    instructions.push(
      { when, action: 'Inspect the unmonitored components' },
      { when: 'Then', action: treat('unmonitored') },
    );
  }
  return instructions;
}

/** The periodic visit, which is the first instruction if there is one. It goes on past the horizon. */
export function steps(plan: Plan, parameters: Parameters): DatedStep[] {
  const every = plan.interval ?? Infinity;
  if (every >= parameters.horizon) return [];
  return [{ age: every, every, action: describe(plan, parameters)[0].action }];
}

function worn(level: number | null | undefined, parameters: Parameters): string {
  if (level == null || level >= topLevel(parameters)) return 'has failed';
  return parameters.levels === 'fraction'
    ? `has reached ${formatNumber(100 * level, DIGITS - 1)} % of its failure level`
    : `has failed or reached level ${formatNumber(level, DIGITS)}`;
}
