import type { Plugin } from '@maintopt/core';
import type { Check, ConformanceOptions } from './check';
import { demand, type Suite } from './demand';
import { evaluatorSuite } from './evaluator-suite';
import { Host } from './host';
import { lifetimeSpecimens, lifetimeSuite } from './lifetime-suite';
import { policySpecimens } from './policy/specimen';
import { policySuite } from './policy/suite';
import { Bench } from './solver/bench';
import { solverSuite } from './solver/suite';

/** The checks of all that a plugin brings, in an application with the `builtIn` plugins. */
export function checksOf(
  plugin: Plugin,
  builtIn: readonly Plugin[],
  options: ConformanceOptions,
): Check[] {
  const { histories = 1000 } = options;
  demand(
    Number.isInteger(histories) && histories >= 1000 && histories <= 1e8,
    () => '"histories" must be a whole number from 1,000 to 100,000,000.',
  );
  const host = new Host(builtIn, plugin, options);
  const { families, policies, evaluators, solvers } = host.catalog;
  const own = <T>(all: readonly T[], brought: readonly unknown[] = []) =>
    all.slice(all.length - brought.length);

  const checks = [
    ...own(families, plugin.lifetimes).flatMap(({ id }) =>
      checksFor(`lifetime ${id}`, lifetimeSuite, () => lifetimeSpecimens(host, id)),
    ),
    ...own(policies, plugin.policies).flatMap(({ id }) =>
      checksFor(`policy ${id}`, policySuite, () => policySpecimens(host, id)),
    ),
    ...own(evaluators, plugin.evaluators).flatMap((evaluator) =>
      checksFor(`evaluator ${evaluator.id}`, evaluatorSuite, () => [evaluator]),
    ),
    ...own(solvers, plugin.solvers).flatMap((solver) =>
      checksFor(`solver ${solver.id}`, solverSuite, () => [new Bench(host, solver)]),
    ),
  ];
  demand(
    checks.length > 0,
    () => `The plugin "${plugin.id}" brings no lifetime, policy, evaluator or solver to check.`,
  );
  return checks;
}

/** Each check makes its own subjects, so checks can run alone and in any order. */
function checksFor<Subject>(
  title: string,
  suite: Suite<Subject>,
  subjects: () => Subject[],
): Check[] {
  return Object.entries(suite).map(([promise, check]) => ({
    name: `${title}: ${promise}`,
    async run() {
      for (const subject of subjects()) await check(subject);
    },
  }));
}
