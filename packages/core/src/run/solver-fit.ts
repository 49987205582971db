import { z } from 'zod';
import type { Solver, Task } from '../contracts/solver';
import { InputError } from '../input/input-error';
import { parseInput } from '../input/parse-input';
import { DecisionSpace } from '../space/decision-space';
import type { Setup } from './setup';

type Ability = Solver['handles'][number];

const NEEDS: Record<Ability, { what: string; neededBy(task: Task): boolean }> = {
  sequences: {
    what: 'a schedule of variable length',
    neededBy: ({ space }) => space.variables.some(({ kind }) => kind === 'sequence'),
  },
  integers: {
    what: 'whole numbers or choices',
    neededBy: ({ space }) =>
      space.variables.some(({ kind }) => kind === 'integer' || kind === 'choice'),
  },
  constraints: { what: 'constraints', neededBy: ({ goal }) => goal.constraints.length > 0 },
  noise: { what: 'the noise of simulation', neededBy: ({ noisy }) => noisy },
};

function refusal(solver: Solver, task: Task, options: unknown): string | undefined {
  if ((solver.policy ?? task.policy) !== task.policy) return `it solves ${solver.policy} only`;
  for (const [ability, need] of Object.entries(NEEDS)) {
    if (need.neededBy(task) && !solver.handles.includes(ability as Ability)) {
      return `it does not handle ${need.what}`;
    }
  }
  return solver.refuses?.(task, options);
}

function optionsOf(solver: Solver, given: object): unknown {
  if (solver.options) return parseInput(solver.options, given, ['options'], 'options');
  const none = z.strictObject({}).safeParse(given);
  if (none.success) return undefined;
  const message = `The solver ${solver.id} has no options. Name the solver that they are for.`;
  throw new InputError([{ path: ['options'], message }], 'options');
}

/** The solvers that take a task, each with its default options. */
export function fittingSolvers(solvers: readonly Solver[], task: Task) {
  return solvers
    .map((solver) => ({ solver, options: optionsOf(solver, {}) }))
    .filter(({ solver, options }) => refusal(solver, task, options) === undefined);
}

/** A solver's checked options. Throws, naming those that fit, if it cannot take the task. */
export function admit(solver: Solver, given: object, task: Task, all: readonly Solver[]): unknown {
  const options = optionsOf(solver, given);
  const reason = refusal(solver, task, options);
  if (reason === undefined) return options;
  const others = fittingSolvers(all, task).map((other) => other.solver.id);
  const fix = others.length > 0 ? `Use one of: ${others.join(', ')}.` : 'No other solver can.';
  const message = `${solver.id} cannot solve this problem: ${reason}. ${fix}`;
  throw new InputError([{ path: ['solver'], message }], 'options');
}

export interface SolverEntry {
  readonly id: string;
  readonly summary: string;
  /** The JSON Schema of its options, if it has any. */
  readonly options?: Record<string, unknown>;
  /** Why it cannot take the problem, with its default options. */
  readonly refusal?: string;
}

export function describeSolvers(solvers: readonly Solver[], setup?: Setup): SolverEntry[] {
  const task = setup && {
    space: new DecisionSpace(setup.model.space),
    goal: setup.problem.goal,
    noisy: setup.evaluator.noisy,
    policy: setup.problem.policy.id,
    model: setup.model,
  };
  return solvers.map((solver) => ({
    id: solver.id,
    summary: solver.summary,
    options:
      solver.options && z.toJSONSchema(solver.options, { io: 'input', unrepresentable: 'any' }),
    refusal: task && refusal(solver, task, optionsOf(solver, {})),
  }));
}
