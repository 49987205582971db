import { createMaintopt, InputError } from './index';

const app = createMaintopt();

/** The example with one value set; undefined removes the key. */
function changed(path, value) {
  const problem = app.example('inspector-assignment');
  const keys = path.split('.');
  const parent = keys.slice(0, -1).reduce((node, key) => (node[key] ??= {}), problem);
  if (value === undefined) Reflect.deleteProperty(parent, keys.at(-1));
  else parent[keys.at(-1)] = value;
  return problem;
}

function issuesOf(problem) {
  try {
    app.check(problem);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  }
  return [];
}

test.each([
  ['policy', 'inspector-asignment', 'Did you mean "inspector-assignment"?'],
  ['formatVersion', 2, 'Update maintopt'],
  ['contraints', {}, 'Did you mean "constraints"?'],
  ['parameters.teams.0.hiring_cost', 1, 'Did you mean "hiringCost"?'],
  ['parameters.teams.0.colour', 'red', 'Use one of: name, falsePositive'],
  ['parameters.teams.0.falseNegative', 15, 'Must be at most 1, but is 15. For 15 %, write 0.15.'],
  ['parameters.teams.0.falseNegative', '15%', 'Write a fraction: 0.15.'],
  ['parameters.teams.0.inspectionCost', '0,5', 'Write decimals with a point'],
  ['parameters.teams.0.inspectionCost', -1, 'Must be at least 0'],
  ['parameters.teams.0.inspectionCost', NaN, 'Must be a finite number'],
  ['parameters.teams.0.name', 'a\u001b[2J', 'without control characters'],
  ['parameters.teams.1.name', 'trainee', 'Give each its own name'],
  ['parameters.teams', [], 'at least 1 entry'],
  ['parameters.costs.failure', undefined, 'This is missing'],
  ['parameters.schedule', 'Periodic', 'Did you mean "periodic"?'],
  ['parameters.maxInspections', 2.5, 'whole number'],
  ['parameters.maxInspections', 1e6, 'at most 400'],
  ['parameters.delayTime.type', 'exponental', 'Did you mean "exponential"?'],
  ['parameters.delayTime.type', undefined, 'Add one of: weibull'],
  ['parameters.timeToDefect.components.0.scael', 3, 'Did you mean "scale"?'],
  ['plan.inspections.1.time', 4, 'in increasing order'],
  ['plan.inspections.0.team', 'regula', 'Did you mean "regular"?'],
  ['plan.replaceAt', 9, 'not after the last inspection'],
  ['plan.replaceAt', 'never', 'write null'],
  ['objective.minimize', 'costrate', 'Did you mean "costRate"?'],
  ['constraints.failureProbability.max', 4, 'Write 4 % as 0.04'],
  ['constraints.failureProbability', {}, 'Give min, max or both'],
])('%s = %j names the place and the fix', (path, value, fix) => {
  const issues = issuesOf(changed(path, value));
  expect(issues).toEqual([expect.stringContaining(fix)]);
  expect(issues[0].split(': ')[0]).toBe(path);
});

test('weights must sum to 1', () => {
  expect(issuesOf(changed('parameters.timeToDefect.components.0.weight', 0.2))).toEqual([
    expect.stringMatching(/^parameters\.timeToDefect\.components: .*1\.07/),
  ]);
});

test('a misspelt key is one mistake, not two', () => {
  const problem = changed('parameters.costs', { preventive: 1, failur: 10 });
  expect(issuesOf(problem)).toEqual([expect.stringContaining('Did you mean "failure"?')]);
});

test('a problem that contains itself is refused', () => {
  const problem = app.example('inspector-assignment');
  problem.parameters.timeToDefect.components.push(problem.parameters.timeToDefect);
  expect(issuesOf(problem)).toEqual([expect.stringContaining('levels deep')]);
});

test('a unit that fails at age 0 is refused', async () => {
  const instant = { type: 'fixed', value: 0 };
  const problem = changed('parameters.delayTime', instant);
  problem.parameters.timeToDefect = instant;
  await expect(app.solve(problem)).rejects.toThrow('fails at age 0');
});

test('evaluate needs a plan', async () => {
  await expect(app.evaluate(changed('plan', undefined))).rejects.toThrow('There is no plan');
});
