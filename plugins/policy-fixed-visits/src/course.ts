import type { Course, DatedStep, Tally } from '@maintopt/core';
import { Exact } from './exact';
import type { Asset } from './parameters';
import { fit, inspectionsBefore, REACH, type Schedule } from './schedule';
import type { Span } from './span';

export function stepsOf(schedule: Schedule): DatedStep[] {
  const { visitInterval, inspections, lateInspectionsFrom, replaceAtVisit } = schedule;
  const every = schedule.inspectEvery * visitInterval;
  const action = 'Inspect, and replace if defective';
  const late = inspectionsBefore(schedule, replaceAtVisit) - inspections;
  const steps: DatedStep[] = [
    { age: replaceAtVisit * visitInterval, action: 'Replace' },
    { age: every, every, count: inspections, action },
    { age: lateInspectionsFrom * visitInterval, every, count: late, action },
    { age: visitInterval, every: visitInterval, action: 'Visit, and replace if failed' },
  ];
  return steps.filter(({ age, count }) => age < Infinity && count !== 0);
}

/**
 * Everything is booked at visits: a failure at the one that replaces the unit. Up to any visit, a
 * cycle runs as that of the plan cut short there, but for the replacements which that visit puts off.
 */
export function courseOf(asset: Asset, span: Span, formulas: Exact, schedule: Schedule): Course {
  const { costs, defaultProbability } = asset;
  const { visitInterval, replaceAtVisit } = schedule;
  const cutShort = (visit: number, by = formulas) => ({
    ...by.expected(fit({ ...schedule, replaceAtVisit: visit })),
  });

  let prompt: Exact | undefined;
  /** Only a replacement that falls due for the first time can be put off. */
  function failuresPutOff(visit: number): number {
    if (defaultProbability === 0) return 0;
    prompt ??= new Exact({ ...asset, defaultProbability: 0 }, span);
    const earlier = visit > 1 ? cutShort(visit - 1, prompt).failed : 0;
    return defaultProbability * (cutShort(visit, prompt).failed - earlier);
  }

  function tallyAt(visit: number): Tally {
    if (visit === 0) return { running: 1, inspections: 0, preventive: 0, failures: 0, cost: 0 };
    const cycle = cutShort(visit);
    const last = visit === replaceAtVisit;
    const next = last ? cycle : cutShort(visit + 1);
    const failures = cycle.failed - (last ? 0 : failuresPutOff(visit));
    const running = last ? runningAtLast(failures) : (next.length - cycle.length) / visitInterval;
    const preventive = 1 - running - failures;
    const replacements = costs.preventive * preventive + costs.failure * failures;
    const cost = cycle.visitCost + cycle.downtimeCost + next.inspectionCost + replacements;
    return { running, inspections: next.inspections, preventive, failures, cost };
  }

  const runningAtLast = (failures: number) =>
    replaceAtVisit === Infinity ? 0 : 1 - failures - tallyAt(replaceAtVisit - 1).preventive;

  const tallies = new Map<number, Tally>();
  return {
    length: formulas.expected(schedule).length,
    replaceAt: replaceAtVisit * visitInterval,
    replacementCost: costs.preventive,
    interval: visitInterval,
    until(age) {
      const visit = Math.min(Math.floor((age * REACH) / visitInterval), replaceAtVisit);
      const tally = tallies.get(visit) ?? tallyAt(visit);
      tallies.set(visit, tally);
      return tally;
    },
  };
}
