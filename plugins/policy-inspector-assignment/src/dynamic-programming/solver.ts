import { defineSolver, fromSteps, type LocalOptimizer, type Task } from '@maintopt/core';
import type { InspectorModel } from '../model';
import { failureLimitOf } from './failure-limit';
import { Planner } from './planner';

/** Each further team with a hiring cost can double the work. */
const MAX_HIRED_TEAMS = 10;

export const createDynamicProgramming = (optimizer: LocalOptimizer) =>
  defineSolver({
    id: 'dynamic-programming',
    summary: 'Backward recursion over ages: the cheapest free schedule, in milliseconds.',
    handles: ['sequences', 'constraints'],
    policy: 'inspector-assignment',
    refuses,
    solve: (search) =>
      fromSteps(function* () {
        yield* new Planner(search, search.model as InspectorModel, optimizer).run();
        return 'converged';
      }),
  });

function refuses({ model, goal: { objective, constraints } }: Task): string | undefined {
  const { schedule, teams } = (model as InspectorModel).asset;
  const hired = teams.filter(({ hiringCost }) => hiringCost > 0).length;
  if (schedule !== 'free') return 'it finds free schedules only';
  if (objective.metric !== 'costRate' || objective.direction !== 'minimize') {
    return 'it minimises costRate only';
  }
  if (constraints.length > 1 || !constraints.every(failureLimitOf)) {
    return 'it takes one constraint, on the probability or the frequency of failure';
  }
  if (hired > MAX_HIRED_TEAMS) {
    return `${hired} teams have a hiring cost, and it takes at most ${MAX_HIRED_TEAMS}`;
  }
  return undefined;
}
