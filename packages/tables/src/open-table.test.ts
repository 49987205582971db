import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SourceError } from '@maintopt/files';
import fc from 'fast-check';
import { encode } from 'iconv-lite';
import Papa from 'papaparse';
import { findAges, ID, openTable, readRecords, tableOptionsOf } from '.';
import { NUMBERS } from './cells/numbers';
import { rowsXml, upload, workbook } from './test-files';

const folder = mkdtempSync(join(tmpdir(), 'tables-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Each row's position, id, age and cost, or its fault. */
async function assets(content, options = {}) {
  const source = content.file ? content : upload(content);
  const table = await openTable(source, options, ({ key }) => key === 'cost');
  const [id, ages] = [table.find(ID), findAges(table)];
  const cost = table.columns.find(({ key }) => key === 'cost');
  return Array.from(table.read({ texts: [id], numbers: [cost] }, ages?.wanted), (row) => {
    try {
      row.check();
      return [row.position, row.text(id), ages?.of(row), row.value(cost)];
    } catch (error) {
      return error.message;
    }
  });
}

test('a bad row does not stop the others', async () => {
  expect(await assets('Fleet\nid,age,cost\n007,1,$5\n\n"B,2,3\nC,x,\nD,1,2,3\n"E",,true')).toEqual([
    [3, '007', 1, 5],
    expect.stringMatching(/^table, row 5: A cell opens a quotation mark/),
    expect.stringMatching(/^table, row 6: age: "x" is not a number/),
    expect.stringMatching(/^table, row 7: Has 4 cells/),
    [8, 'E', undefined, true],
  ]);
});

test('an asset with a long name and nothing else is not a note', async () => {
  expect(await assets('id,age\nFeed pump at the north station,\n#2 pump north,')).toHaveLength(2);
});

test('ages come from dates, or from another unit', async () => {
  const options = { asOf: '2020-01-31', timeUnit: 'day' };
  expect(await assets('Tag,Commissioned\nA,1 Jan 2020', options)).toEqual([
    [2, 'A', 30, undefined],
  ]);
  expect(await assets('id,Age (weeks)\nA,2', options)).toEqual([[2, 'A', 14, undefined]]);
  await expect(assets('id,installed\nA,2020-01-01')).rejects.toThrow('--as-of');
});

test('an option names any column', async () => {
  const column = ['cost=Price, new', 'id=#2'];
  expect(await assets('"Price, new",x\n15%,A', { column })).toEqual([[2, 'A', undefined, 0.15]]);
  await expect(assets('id\nA', { column: ['cost=Price'] })).rejects.toThrow('is not a column');
  await expect(assets('id,x\nA,1', { column: ['cots=x'] })).rejects.toThrow('has no use for');
});

test('names are decoded, and a code page that garbles them is asked for', async () => {
  expect((await assets(encode('id\nŒuf – 5 €', 'windows-1252')))[0][1]).toBe('Œuf – 5 €');
  const russian = encode('id\nНасос', 'windows-1251');
  await expect(assets(russian)).rejects.toThrow('--encoding windows-1251 ("Насос")');
  expect((await assets(russian, { encoding: 'windows-1251' }))[0][1]).toBe('Насос');
});

test.each(['utf8', 'utf16le'])(
  'the last row of a long %s file settles the first',
  async (encoding) => {
    const file = join(folder, encoding);
    const rows = Array.from({ length: 9000 }, (_, index) => `"é\r\n${index}";1.500\r\n`);
    writeFileSync(file, encode(`id;cost\r\n${rows.join('')}z;2,5`, encoding));
    expect(await assets({ file })).toEqual([
      ...rows.map((_, index) => [index + 2, `é\n${index}`, undefined, 1500]),
      [9002, 'z', undefined, 2.5],
    ]);
  },
);

test('cells come back as another library wrote them', async () => {
  const name = fc.string({ unit: fc.constantFrom(...'a7é,;\t" \n') }).map((text) => `9${text}z`);
  const property = fc.asyncProperty(
    fc.array(fc.tuple(name, fc.double({ min: 0, max: 1e300, noNaN: true })), { minLength: 1 }),
    fc.constantFrom(',', ';', '\t'),
    async (data, delimiter) => {
      const text = Papa.unparse({ fields: ['id', 'cost'], data }, { delimiter });
      const rows = await assets(text, { decimal: 'point' });
      expect(rows.map(([, id, , cost]) => [id, cost])).toEqual(data);
    },
  );
  await fc.assert(property, { seed: 1 });
});

test('the quick reading of digits rounds as Number does', () => {
  const property = fc.property(fc.stringMatching(/^\d{1,10}\.\d{1,10}$/), (text) => {
    expect([NUMBERS.read(text, 0), NUMBERS.read(text.replace('.', ','), 1)]).toEqual([
      +text,
      +text,
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a damaged workbook is read as it was, or refused', async () => {
  const whole = workbook({ A: rowsXml(['time'], [1], [2]) });
  const { records } = await readRecords(upload(whole));
  for (let at = 4; at < whole.length; at += 7) {
    for (const bytes of [whole.subarray(0, at), whole.with(at, whole[at] ^ 0x55)]) {
      const outcome = await readRecords(upload(bytes)).catch((error) => error);
      if (!(outcome instanceof SourceError)) expect(outcome.records).toEqual(records);
    }
  }
});

describe('refuses', () => {
  const declaring = (size) => {
    const bytes = Buffer.from(workbook({ A: rowsXml(['id'], ['A']) }));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  };
  test.each([
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls/],
    ['<html><table>', /web page/],
    [Buffer.from(Array.from({ length: 999 }, (_, index) => (index * 37) % 251)), /binary/],
    [`id${',x'.repeat(1000)}\nA`, /more than 1,000 columns/],
    [`id\n${'x'.repeat(1_100_000)}`, /line of more than/],
    [declaring(2 ** 31), /unpacks to more than/],
    [declaring(10), /damaged/],
    [{ file: join(folder, 'absent') }, /no such file/],
    [{ file: folder }, /a folder/],
  ])('%#', (content, message) => expect(assets(content)).rejects.toThrow(message));

  test('a file past the limit, without reading it', async () => {
    const file = join(folder, 'large');
    writeFileSync(file, '');
    truncateSync(file, 513 * 2 ** 20);
    await expect(assets({ file })).rejects.toThrow('limit of 512 MB');
  });

  test('a cell past the limit, in its own row', async () => {
    const [long, short] = await assets(`id\n${'x'.repeat(40_000)}\nB`);
    expect([long, short[1]]).toEqual([expect.stringMatching(/longer than the limit/), 'B']);
  });

  test('flags with wrong values, by name', () => {
    expect(tableOptionsOf({ json: true, timeUnit: 'Hours' })).toEqual({ timeUnit: 'hour' });
    expect(() => tableOptionsOf({ asOf: '01/02/2020' })).toThrow(/^--as-of: Write a date/);
  });
});
