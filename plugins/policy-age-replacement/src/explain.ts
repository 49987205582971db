import type { Goal } from '@maintopt/core';
import type { LifeTable } from './life-table';
import type { Parameters } from './parameters';

/** Why the cheapest plan is never to replace a working unit. Nothing for any other goal. */
export function whyNever(table: LifeTable, { costs }: Parameters, goal: Goal): string[] {
  const { metric, direction } = goal.objective;
  if (metric !== 'costRate' || direction !== 'minimize') return [];
  const because = (reason: string) => [`Preventive replacement never pays: ${reason}.`];

  if (costs.failure <= costs.preventive) {
    return because('a failure costs no more than a preventive replacement');
  }
  if (table.lifetime.constantHazard !== undefined) {
    return because('the hazard is constant, so a new unit is no safer than an old one');
  }
  if (!hazardEverRises(table)) {
    return because(
      'the hazard falls with age, so a new unit is more likely to fail than an old one',
    );
  }
  // A constraint may be what rules out a cheaper plan.
  if (goal.constraints.length > 0) return [];
  return because('the hazard rises, but too little or too late to make up for the life given up');
}

function hazardEverRises({ lifetime, ages }: LifeTable): boolean {
  if (lifetime.atoms?.some(({ time }) => time > 0)) return true;
  const hazards = ages.map((age) => lifetime.hazard(age));
  // The margin is for rounding, where a falling hazard has levelled off.
  return hazards.slice(1).some((hazard, before) => hazard > hazards[before] * (1 + 1e-9));
}
