import {
  definePlugin,
  InputError,
  type Point,
  type PolicyModel,
  type Result,
  type Search,
  type SolveOptions,
  type Solver,
  type SolverProgress,
} from '@maintopt/core';
import { defer, finalize, tap } from 'rxjs';
import { ConformanceError, demand } from '../demand';
import type { Host } from '../host';
import type { Scale } from '../units';
import { bowlPlugin, bowlsFor, type Exercise } from './exercises';

/** The effort for a policy without formulas. */
const REPLICATIONS = 4;
/** A run that has neither ended nor evaluated for this long never will. */
const SILENCE_MILLISECONDS = 20_000;

/** All that a solver did in one run. */
export class Run {
  readonly progress: SolverProgress[] = [];
  evaluations = 0;
  /** Calls of the model that the run loop could not count. */
  uncounted = 0;
  /** How often `search` threw, and whether the stream ended on that error. */
  refusals = 0;
  passedOn = false;
  result!: Result;
}

/** Called before each evaluation. A ConformanceError that it throws ends the run, even if caught. */
export type Onlooker = (point: Point, search: Search, run: Run) => void;

/** Runs a solver in the real run loop, and looks on. */
export class Bench {
  constructor(
    readonly host: Host,
    readonly solver: Solver,
  ) {}

  /** Easy problems; for a solver made for one policy, that policy's example. */
  easy(scale?: Scale): Exercise[] {
    const { policy, handles } = this.solver;
    return policy === undefined ? bowlsFor(handles, scale) : [this.exampleOf(policy)];
  }

  /** The easy problems, every policy's example, and the author's own. It may refuse any but the first. */
  all(): Exercise[] {
    const policies = this.solver.policy === undefined ? this.host.catalog.policies : [];
    const given = (this.host.options.problems ?? []).map((problem, index) => ({
      title: `problems[${index}]`,
      problem,
    }));
    return [...this.easy(), ...policies.map(({ id }) => this.exampleOf(id)), ...given];
  }

  /** Undefined if the solver does not take the problem. */
  async run(
    exercise: Exercise,
    settings: SolveOptions,
    onlooker?: Onlooker,
  ): Promise<Run | undefined> {
    const run = new Run();
    const failure = new AbortController();
    const signal = AbortSignal.any([failure.signal, ...(settings.signal ? [settings.signal] : [])]);
    const probe = this.probe(run, onlooker, (error) => failure.abort(error));
    const app = this.host.with(bowlPlugin, definePlugin({ id: probe.id, solvers: [probe] }));
    try {
      const options = { ...this.effortFor(exercise), ...settings, solver: probe.id, signal };
      run.result = await app.solve(exercise.problem, options);
    } catch (error) {
      failure.signal.throwIfAborted();
      if (!(error instanceof InputError) || error.issues[0].path[0] !== 'solver') throw error;
      const reason = /problem: (.*?)\. (Use|No)/.exec(error.message)?.[1];
      demand(
        exercise.title !== this.easy()[0].title,
        () => `It refuses ${exercise.title}, so it cannot be checked: ${reason}.`,
      );
      return undefined;
    }
    failure.signal.throwIfAborted();
    return run;
  }

  private exampleOf(policy: string): Exercise {
    return { title: `the example of ${policy}`, problem: this.host.app.example(policy) };
  }

  private effortFor({ problem, settings, optimum }: Exercise): SolveOptions | undefined {
    if (optimum !== undefined) return settings;
    const { policy, parameters, metrics } = this.host.app.check(problem);
    const model = policy.prepare(parameters, this.host.catalog.lifetimes);
    const refusal = this.host.catalog.evaluator('exact').refuses?.(model, Object.values(metrics));
    return refusal ? { replications: REPLICATIONS } : { evaluator: 'exact' };
  }

  private probe(run: Run, onlooker: Onlooker | undefined, fail: (error: unknown) => void): Solver {
    const { solver } = this;
    return {
      ...solver,
      id: 'conformance-probe',
      solve: (search, options) =>
        defer(() => {
          const stream = solver.solve(observed(search, run, onlooker, fail), options);
          const alarm = watchForSilence(run, fail);
          return stream.pipe(
            tap({
              next: (progress) => run.progress.push(progress),
              error: () => (run.passedOn = true),
            }),
            finalize(() => clearInterval(alarm)),
          );
        }),
    };
  }
}

function watchForSilence(run: Run, fail: (error: unknown) => void) {
  let seen = 0;
  return setInterval(() => {
    if (run.evaluations === seen) {
      fail(
        new ConformanceError(
          'It stopped evaluating, but its stream did not end. Complete it: fromSteps does so when the generator returns.',
        ),
      );
    }
    seen = run.evaluations;
  }, SILENCE_MILLISECONDS);
}

function observed(
  search: Search,
  run: Run,
  onlooker: Onlooker | undefined,
  fail: (error: unknown) => void,
): Search {
  const watch = <T>(point: Point, work: () => T): T => {
    run.evaluations++;
    try {
      onlooker?.(point, search, run);
      return work();
    } catch (error) {
      if (error instanceof ConformanceError) fail(error);
      run.refusals++;
      throw error;
    }
  };
  const own: Partial<Search> = {
    model: counted(search.model, run),
    evaluate: (point, margins) => watch(point, () => search.evaluate(point, margins)),
    gradient:
      search.gradient &&
      ((point, ...rest) => watch(point, () => search.gradient?.(point, ...rest))),
  };
  return new Proxy(search, {
    get: (_, key: keyof Search) => Reflect.get(own[key] ? own : search, key) as unknown,
  });
}

function counted(model: PolicyModel, run: Run): PolicyModel {
  const standIn = Object.create(model) as PolicyModel;
  for (const name of ['simulate', 'exact', 'exactAt', 'gradientAt'] as const) {
    const method = model[name]?.bind(model) as ((...given: unknown[]) => unknown) | undefined;
    const value = method && ((...given: unknown[]) => (run.uncounted++, method(...given)));
    Object.defineProperty(standIn, name, { value });
  }
  return standIn;
}
