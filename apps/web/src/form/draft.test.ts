import { listed, settle, typed, withValue } from './draft';

const pathsOf = ({ issues }) => issues.map(({ path }) => path.join('.'));

test('typed text becomes its value, and an empty field leaves its key out', () => {
  const draft = { a: typed('2,5'), b: typed(' '), c: [typed('[null]', 'json')], d: null, e: '1' };
  expect(settle(draft)).toStrictEqual({
    value: { a: 2.5, c: [[null]], d: null, e: '1' },
    issues: [],
  });
});

test('what cannot be read is an issue at its place, and stays as text', () => {
  const settled = settle({ a: [{ b: typed('1,234') }, typed('')], c: typed('{', 'json') });
  expect(pathsOf(settled)).toEqual(['a.0.b', 'a.1', 'c']);
  expect(settled.value.a[0].b).toBe('1,234');
});

test('a key that is empty or repeated, or has no value, is an issue', () => {
  // prettier-ignore
  const entries = [['x', 1], ['', 2], ['x', 3], ['y', typed('')]];
  expect(pathsOf(settle({ r: listed(entries) }))).toEqual(['r.', 'r.x', 'r.y']);
});

test('a change copies, makes missing mappings, and takes any key as a key', () => {
  const draft = { list: [{ a: 1, b: 2 }] };
  expect(withValue(draft, ['list', 0, 'a'], undefined)).toStrictEqual({ list: [{ b: 2 }] });
  expect(draft.list[0].a).toBe(1);
  expect(JSON.stringify(withValue(undefined, ['__proto__', 'x'], 1))).toBe('{"__proto__":{"x":1}}');
});
