import { defineSolver, type FittingSolvers, type Solver, type Task } from '@maintopt/core';
import { defer, startWith } from 'rxjs';

/** Enumeration gets through this many combinations in a few seconds. */
const ENUMERABLE = 10_000;

interface Rule {
  readonly reason: string;
  prefers(solver: Solver, task: Task): boolean;
}

/** In order of preference. The first that a fitting solver meets decides. */
const RULES: readonly Rule[] = [
  {
    reason: 'it is made for this policy',
    prefers: ({ policy }, task) => policy === task.policy,
  },
  {
    reason: 'there are few enough discrete choices to try them all',
    prefers: ({ id }, { space }) => id === 'enumeration' && space.combinations <= ENUMERABLE,
  },
  {
    reason: 'the plans are judged by simulation',
    // As measured in docs/solvers/ga.md: annealing's moves do better on a sequence.
    prefers: ({ id }, { noisy, space }) =>
      noisy && id === (space.variables.some(({ kind }) => kind === 'sequence') ? 'asa' : 'ga'),
  },
  {
    reason: 'there are too many discrete choices to try them all',
    prefers: ({ id }) => id === 'asa',
  },
  { reason: 'it is the first that can take this problem', prefers: ({ id }) => id !== 'auto' },
];

export const createAuto = (fitting: FittingSolvers) =>
  defineSolver({
    id: 'auto',
    summary: 'Picks a solver for the problem, and says which and why.',
    handles: ['integers', 'sequences', 'constraints', 'noise'],

    solve: (search) =>
      defer(() => {
        for (const rule of RULES) {
          const found = fitting(search, (solver) => rule.prefers(solver, search)).at(0);
          if (!found) continue;
          const picked = { solver: found.solver.id, reason: rule.reason };
          return found.solver.solve(search, found.options).pipe(startWith({ picked }));
        }
        throw new Error('No solver of this application can take the problem.');
      }),
  });
