import fc from 'fast-check';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { LocatedDocument, parseAssignment, readDocument, SourceError, SourceText } from '.';

const parse = (text) => LocatedDocument.parse(new SourceText('f', text));
const set = (text, ...sets) => parse(text).with(sets.map((each) => parseAssignment('--set', each)));
const place = (document, ...path) => document.blame([{ path, message: '' }]).faults[0].place;

describe('reading', () => {
  test.each([
    ['a:\n\u00a0\u00a0b:\u00a01\u00a0\nc: x\u00a0y', { a: { b: 1 }, c: 'x\u00a0y' }],
    ['---\na: 1\n---\n', { a: 1 }],
    ['%YAML 1.1\n---\na: 010\nb: no', { a: 10, b: 'no' }],
    ['a: &x { p: 1, q: 2 }\nb: { q: 3, <<: *x }', { a: { p: 1, q: 2 }, b: { p: 1, q: 3 } }],
    ['{\n\t"a": [2,5]\n}', { a: [2, 5] }],
    [
      'a: [1,2,3]\nb: [1.5,2.5]\nc: {x: 1,y: 2}',
      { a: [1, 2, 3], b: [1.5, 2.5], c: { x: 1, y: 2 } },
    ],
    ['a: |\n  "open\nb: l’équipe', { a: '"open\n', b: 'l’équipe' }],
  ])('reads %j', (text, value) => {
    expect(parse(text).value).toEqual(value);
  });

  test('reads back whatever JSON or YAML a program writes', () => {
    const documents = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 }));
    const writers = [JSON.stringify, (value) => JSON.stringify(value, null, 2), stringify];
    const holds = (value, write) => {
      const plain = JSON.parse(JSON.stringify(value));
      fc.pre(!/"<<"|"\/[/*] /.test(JSON.stringify(plain)));
      expect(parse(write(plain)).value).toEqual(plain);
    };
    fc.assert(fc.property(documents, fc.constantFrom(...writers), holds), { seed: 1 });
  });

  test('refuses broken text only with a SourceError', () => {
    const pieces = fc.constantFrom(
      ...'a 1 , : - ? [ ] { } " & * ! | # << ---'.split(' '),
      ' ',
      '\n',
    );
    const holds = (parts) => {
      try {
        return parse(parts.join('')) instanceof LocatedDocument;
      } catch (error) {
        return error instanceof SourceError;
      }
    };
    fc.assert(fc.property(fc.array(pieces), holds), { seed: 1, numRuns: 3000 });
  });

  const bomb = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  test.each([
    ['# nothing', /^f: Is empty/],
    ['a: { scale: 2,5 }', /^f:1:13: a\.scale: A comma splits the number 2,5.* 2\.5\.$/],
    ['a: { cost: 1,000, b: 2 }', /^f:1:12: a\.cost: .*no thousands separator/],
    ['{"cost": 1,000}', /^f:1:10: cost: A comma splits/],
    ['a: [1,5, 2,5]', /^f:1:5: a\.0: 1,5 could be one number or several/],
    ['a: [1,500]', /could be one number/],
    ['{"a": [1,000]}', /could be one number/],
    ['a: { name: Smith, J }', /^f:1:19: a: "J" has no value/],
    ['a: { b:1 }', /no space after the colon/],
    ['a:1\nb: 2', /^f:1:1: There is no space after the colon/],
    ['a: 1\nb: 2\na: 3', /^f:3:1: a: This key is given twice, first on line 1/],
    ['a: 1\n---\nb: 2', /^f:2:1: A second document/],
    ['a:\n\tb: 1', /^f:2:1: This line is indented with a tab/],
    ['a: 1\n b: 2', /^f:2:2: This does not line up/],
    ['a: “x”', /^f:1:4: a: Curly quotes/],
    ['a: "x\nb: 1\n', /^f:1:4: This quote is never closed/],
    ['a: [1\nb: 2', /A "]" is missing/],
    ['a: 1\n"plan": {\n  "b": 1\n},', /^f:4:2: No comma belongs here/],
    ['a: !!binary 1', /Tags are not supported/],
    ['a: &a [*a]', /\*a refers to nothing/],
    [['a0: &a0 x', ...bomb].join('\n'), /aliases expanded.*200000 values/],
    ['['.repeat(1e6), /nested more than 32/],
    ['- '.repeat(1e6), /nested more than 32/],
    [']'.repeat(1e6), /^f:1:1: This is not valid YAML/],
  ])('refusal %# names the place and the cause', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  test('a file that is missing, a folder or too large is refused', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'maintopt-'));
    try {
      const file = join(folder, 'f.yaml');
      await expect(readDocument(file)).rejects.toThrow('no such file');
      await expect(readDocument(folder)).rejects.toThrow('This is a folder');
      writeFileSync(file, Buffer.alloc(5 * 2 ** 20, '#'));
      await expect(readDocument(file)).rejects.toThrow('limit of 4 MB');
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});

describe('places', () => {
  const TEXT = 'a:\n  list:\n    - { x: 1 }\n    - { x: 2 }\nb: 3';

  test('an issue is at its key, or at what should hold it', () => {
    expect(place(parse(TEXT), 'a', 'list', 1, 'x')).toBe('f:4:9');
    expect(place(parse(TEXT), 'a', 'list', 1, 'missing')).toBe('f:4:7');
  });

  test('a flag is blamed for what it set, and for nothing else', () => {
    const document = set(TEXT, 'a.list.0.x=5', 'c.d=1');
    expect(place(document, 'a', 'list', 0, 'x')).toBe('--set a.list.0.x=5');
    expect(place(document, 'c')).toBe('--set c.d=1');
    expect(place(document, 'a', 'list')).toBe('f:2:3 with --set a.list.0.x=5');
    expect(place(document, 'a', 'list', 1, 'x')).toBe('f:4:9');
    expect(place(document, 'missing')).toBe('f:1:1');
  });

  test('only the first ten issues are listed', () => {
    const { lines } = parse(TEXT).blame(Array(25).fill({ path: ['b'], message: 'Wrong.' }));
    expect(lines).toEqual([...Array(10).fill('f:5:1: b: Wrong.'), '… and 15 more.']);
  });
});

describe('--set', () => {
  test('replaces, adds and appends YAML values', () => {
    const { value } = set('a: [1, 2]', 'a.0=null', 'a[2]={ b: x=y }', 'c.d.0=1e3');
    expect(value).toEqual({ a: [null, 2, { b: 'x=y' }], c: { d: [1000] } });
  });

  test('changes only one use of an anchor', () => {
    expect(set('a: &x { p: 1 }\nb: *x', 'b.p=2').value).toEqual({ a: { p: 1 }, b: { p: 2 } });
  });

  test('touches no prototype', () => {
    const { value } = set('__proto__: { bad: 1 }', 'constructor.prototype.bad=1');
    expect(Object.keys(value)).toEqual(['__proto__', 'constructor']);
    expect([value.bad, {}.bad]).toEqual([undefined, undefined]);
  });

  test.each([
    ['a', /no "="/],
    ['a=', /no value/],
    ['a..b=1', /key is missing/],
    ['__proto__.x=1', /Unknown key/],
    ['a.5=1', /index from 0 to 1, or 2 to add/],
    ['a.length=0', /no entry "length"/],
    ['a.0.x=1', /a\.0: Is a single value/],
    ['a={ x: 1,000 }', /^--set a=\{ x: 1,000 \}: x: A comma splits/],
  ])('refuses %s', (text, message) => {
    expect(() => set('a: [1, 2]', text)).toThrow(message);
  });
});
