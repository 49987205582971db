import { suite, suiteNames } from './suite';

test.each(suiteNames)('each case of %s can be picked by its name', (name) => {
  const cases = suite(name);
  expect(cases.length).toBeGreaterThan(0);
  for (const each of cases) expect(suite(`${name}/${each.id}`)).toEqual([each]);
});

test('a table is picked by whole words', () => {
  expect(suite('inspector-assignment/table4')).toHaveLength(5);
  expect(suite('inspector-assignment/table')).toBeUndefined();
});

test.each(['', 'constructor', 'fixed-visits/', 'problems/pump.yaml'])('%j is no suite', (name) => {
  expect(suite(name)).toBeUndefined();
});
