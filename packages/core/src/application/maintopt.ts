import { inject, injectable } from 'inversify';
import { defer, filter, finalize, lastValueFrom, map, type Observable, tap } from 'rxjs';
import type { LifetimeModel } from '../contracts/lifetime';
import type { Policy } from '../contracts/policy';
import { checkSize } from '../input/check-size';
import { parseInput } from '../input/parse-input';
import { checkProblem } from '../problem/check-problem';
import { problemSchema } from '../problem/json-schema';
import { type CheckedProblem, FORMAT_VERSION, type Problem } from '../problem/problem';
import { type Variant, variantsOf } from '../problem/variants';
import { evaluatePlan } from '../run/evaluate-plan';
import { historyOf, type HistoryResult } from '../run/history-of';
import { checkOptions, type EvaluateOptions, type SolveOptions } from '../run/options';
import { type Prepared, prepared } from '../run/prepared';
import type { Comparison, ProgressEvent, Result, RunEvent } from '../run/result';
import { runLoop } from '../run/run-loop';
import { Series } from '../run/series';
import { setUp } from '../run/setup';
import { describeSolvers, type SolverEntry } from '../run/solver-fit';
import { Catalog } from './catalog';
import { type EventBus, EVENTS } from './events';

type Entry = { readonly id: string; readonly summary: string };

/** One application: its plugins, and all that can be asked of them. Bad input is an InputError. */
@injectable()
export class Maintopt {
  private runs = 0;

  constructor(
    @inject(Catalog) private readonly catalog: Catalog,
    @inject(EVENTS) readonly events: EventBus,
  ) {}

  /** Finds the best plan. */
  solve<Plan = unknown>(problem: Problem, options?: SolveOptions): Promise<Result<Plan>> {
    return resultOf(this.run<Plan>(problem, options));
  }

  /** As `solve`: progress events, the result last. Each subscription is a run; leaving stops it. */
  run<Plan = unknown>(problem: Problem, options: SolveOptions = {}): Observable<RunEvent<Plan>> {
    return defer(() => {
      const checked = this.check(problem);
      const settings = checkOptions(options);
      const events = runLoop(this.catalog, checked, settings);
      return this.announce<Plan>(checked, settings.solver, events);
    });
  }

  /** The metrics of a plan, or of the problem's own. */
  evaluate<Plan = unknown>(
    problem: Problem,
    plan?: Plan,
    options: EvaluateOptions = {},
  ): Promise<Result<Plan>> {
    return resultOf(
      defer(() => {
        const checked = this.check(withPlan(problem, plan));
        const events = evaluatePlan(this.catalog, checked, checkOptions(options));
        return this.announce<Plan>(checked, null, events);
      }),
    );
  }

  /** The best plan of each of the policy's variants. Budgets are for each. */
  async compare<Plan = unknown>(
    problem: Problem,
    options?: SolveOptions,
    onProgress?: (event: ProgressEvent<Plan>) => void,
  ): Promise<Comparison<Plan>> {
    const variants = [];
    for (const variant of this.variants(problem)) {
      const events = this.run<Plan>(variant.problem, options);
      const result = await resultOf(
        events.pipe(tap((event) => event.type === 'progress' && onProgress?.(event))),
      );
      variants.push({ name: variant.name, result });
      if (result.status === 'cancelled') break;
    }
    return { formatVersion: FORMAT_VERSION, policy: problem.policy, variants };
  }

  /** The problems that `compare` solves. */
  variants(problem: Problem): Variant[] {
    return variantsOf(problem, this.check(problem));
  }

  /** One simulated history under a plan, or under the problem's own. */
  history<Plan = unknown>(
    problem: Problem,
    plan?: Plan,
    options: { readonly seed?: number } = {},
  ): HistoryResult<Plan> {
    const checked = this.check(withPlan(problem, plan));
    return historyOf(this.catalog, checked, checkOptions(options)) as HistoryResult<Plan>;
  }

  /** @internal What a report works with. */
  prepare(problem: Problem, options: EvaluateOptions = {}): Prepared {
    return prepared(this.catalog, this.check(problem), checkOptions(options));
  }

  /** @internal What a fleet works with. */
  series(problem: Problem, options: SolveOptions = {}): Series {
    return new Series(this.catalog, problem, checkOptions(options));
  }

  /** Checks a problem and fills in its defaults. */
  check(problem: unknown): CheckedProblem {
    return checkProblem(this.catalog, problem);
  }

  list(): Record<'policies' | 'solvers' | 'evaluators' | 'lifetimes', Entry[]> {
    const brief = (entries: readonly Entry[]) =>
      entries.map(({ id, summary }) => ({ id, summary }));
    const { policies, solvers, evaluators, families } = this.catalog;
    return {
      policies: brief(policies),
      solvers: brief(solvers),
      evaluators: brief(evaluators),
      lifetimes: brief(families),
    };
  }

  /** Each solver with its options. Given a problem, those that cannot take it say why. */
  solvers(problem?: Problem, options: EvaluateOptions = {}): SolverEntry[] {
    const setup = problem && setUp(this.catalog, this.check(problem), checkOptions(options));
    return describeSolvers(this.catalog.solvers, setup);
  }

  /** The distribution that a problem file would give as, say, `{ type: 'exponential', mean: 2 }`. */
  lifetime(spec: unknown): LifetimeModel {
    const { lifetimes } = this.catalog;
    checkSize(spec);
    return lifetimes.create(parseInput(lifetimes.schema, spec));
  }

  /** A small problem of a policy that can be solved as it is. */
  example(policy: string): Problem {
    const { example } = this.catalog.policy(policy) as Policy<unknown, object>;
    return JSON.parse(JSON.stringify({ policy, ...example })) as Problem;
  }

  /** The JSON Schema of a policy's problems. */
  schema(policy: string): Record<string, unknown> {
    return problemSchema(this.catalog, this.catalog.policy(policy));
  }

  /** Tells the event bus of a run's start, warnings and end. */
  private announce<Plan>(
    { policy }: CheckedProblem,
    solver: string | null,
    events: Observable<RunEvent>,
  ): Observable<RunEvent<Plan>> {
    const run = ++this.runs;
    let finished = false;
    const finish = (result?: Result) => {
      if (finished) return;
      finished = true;
      for (const message of result?.warnings ?? []) this.events.emit('warning', { run, message });
      this.events.emit('runFinished', { run, result });
    };
    this.events.emit('runStarted', { run, policy: policy.id, solver });
    return (events as Observable<RunEvent<Plan>>).pipe(
      tap((event) => event.type === 'result' && finish(event.result)),
      finalize(finish),
    );
  }
}

const withPlan = (problem: Problem, plan: unknown) =>
  plan === undefined ? problem : { ...problem, plan };

function resultOf<Plan>(events: Observable<RunEvent<Plan>>): Promise<Result<Plan>> {
  return lastValueFrom(
    events.pipe(
      filter((event) => event.type === 'result'),
      map(({ result }) => result),
    ),
  );
}
