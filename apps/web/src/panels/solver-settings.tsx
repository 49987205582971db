import type { Catalog } from '@maintopt/api';
import { valueAt, withValue } from '../form/draft';
import type { Schema } from '../form/schema';
import { SchemaForm } from '../form/schema-form';
import { issuesUnder } from '../state/use-request';
import type { TaskProps } from './task';

const number = (title: string, description: string): Schema => ({
  type: 'number',
  minimum: 0,
  title,
  description,
});

const settingsOf = ({ evaluators, limits }: Catalog): Schema => ({
  properties: {
    timeLimit: number('Time limit (s)', `The server allows ${limits.runSeconds} s.`),
    maxEvaluations: number('Most evaluations', 'Stop after trying this many plans.'),
    seed: { ...number('Seed', 'The same seed gives the same result.'), default: 1 },
    evaluator: {
      unset: 'Automatic',
      description: 'Formulas where the policy has them, else simulation.',
      anyOf: evaluators.map(({ id, summary }) => ({ const: id, description: summary })),
    },
    replications: number('Replications', 'Simulate this many histories for each plan.'),
    precision: number('Precision', 'Simulate until this sure: 0.01 is ± 1 %.'),
    tolerance: number('Tolerance', 'Take the simplest plan within this share of the best.'),
  },
});

/** The solver and its settings, which solving, comparing and studying share. */
export function SolverSettings({ catalog, request, desk, change }: TaskProps) {
  const { solver: id = 'auto', settings, solverOptions } = desk;
  const solver = catalog.solvers.find((each) => each.id === id);
  const issues = issuesUnder('options', request.issues);
  return (
    <div class="solver">
      <div class="row">
        <label for="options.solver">Solver</label>
        <select
          id="options.solver"
          aria-describedby="solver-summary"
          value={id}
          onChange={(event) => change({ solver: event.currentTarget.value })}
        >
          {!solver && <option disabled>{id}</option>}
          {catalog.solvers.map((each) => (
            <option value={each.id} disabled={request.refusals.get(each.id) !== undefined}>
              {each.id}
            </option>
          ))}
        </select>
        <span class="help" id="solver-summary">
          {solver?.summary}
        </span>
      </div>
      <details>
        <summary>Solver settings</summary>
        <SchemaForm
          id="options"
          issues={issues}
          schema={settingsOf(catalog)}
          value={settings}
          onChange={(next) => change({ settings: next })}
        />
      </details>
      {solver?.options && (
        <details>
          <summary>Options of {id}</summary>
          <SchemaForm
            key={id}
            id="options"
            path={['options']}
            issues={issues}
            schema={solver.options}
            value={valueAt(solverOptions, [id])}
            onChange={(next) => change({ solverOptions: withValue(solverOptions, [id], next) })}
          />
        </details>
      )}
    </div>
  );
}
