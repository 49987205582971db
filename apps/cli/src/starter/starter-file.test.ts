import { createMaintopt } from 'maintopt';
import { parse } from 'yaml';
import { starterLines } from './starter-file';

const app = createMaintopt();

describe.each(app.list().policies)('the starter file of $id', ({ id }) => {
  const lines = starterLines(app, id);

  test('holds the example, and names every metric', () => {
    const text = lines.join('\n');
    expect(parse(text)).toEqual(app.example(id));
    for (const name of Object.keys(app.check(app.example(id)).metrics)) {
      expect(text).toContain(` ${name} `);
    }
  });

  test('stays valid when an optional key is switched on', () => {
    const optional = /^( *)# (\w+: (?:\{[^…]*\}|[^\s…]+)(?: +#.*)?)$/;
    const keys = lines.filter((line) => optional.test(line));
    expect(keys.length).toBeGreaterThanOrEqual(2);
    for (const key of keys) {
      const text = lines.map((line) => (line === key ? line.replace(optional, '$1$2') : line));
      expect(() => app.check(parse(text.join('\n')))).not.toThrow();
    }
  });
});
