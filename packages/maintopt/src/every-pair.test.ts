import { createMaintopt, InputError } from './index';

const app = createMaintopt();
const ids = (entries) => entries.map(({ id }) => id);
const SIMULATED = ['multi-component', 'inspection-frequency'];
const solvers = ids(app.list().solvers);

/** Runs a solver briefly. Gives its result, or the solvers that its refusal names. */
async function attempt(problem, solver) {
  const simulated = SIMULATED.includes(problem.policy);
  const effort = simulated ? { maxEvaluations: 60, replications: 200 } : { maxEvaluations: 1500 };
  try {
    return { result: await app.solve(problem, { solver, ...effort }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { named: /Use one of: (.*)\.$/.exec(error.message)[1].split(', ') };
  }
}

describe.each(ids(app.list().policies))('%s', (policy) => {
  test.each(['free', 'constrained'])(
    'every solver gives a feasible plan of a %s problem, or names those that fit',
    async (kind) => {
      const { plan, ...problem } = app.example(policy);
      if (kind === 'constrained') {
        // A limit that the example's own plan meets with room to spare.
        const { metrics, objective } = await app.evaluate(problem, plan, { replications: 500 });
        problem.constraints = { [objective.metric]: { max: 1.5 * metrics[objective.metric] } };
      }
      const outcomes = new Map();
      for (const solver of solvers) outcomes.set(solver, await attempt(problem, solver));
      const fitting = solvers.filter((solver) => outcomes.get(solver).result);
      expect(fitting).toEqual(expect.arrayContaining(['auto', 'asa', 'ga', 'random-search']));
      for (const { result, named } of outcomes.values()) {
        if (named) expect(named).toEqual(fitting);
        else {
          expect(result.status).not.toBe('infeasible');
          expect(() => app.check({ ...problem, plan: result.plan })).not.toThrow();
        }
      }
    },
  );
});
