import { readRecords } from '..';
import { upload } from '../test-files';

const read = (content, options = {}) => readRecords(upload(content), options);

const EXPECTED = {
  kind: 'inspections',
  end: Float64Array.of(20, 14, 25),
  outcome: Uint8Array.of(1, 2, 0),
  count: Float64Array.of(1, 1, 1),
  passed: Float64Array.of(10, 10, 10, 20),
  offsets: Uint32Array.of(0, 1, 2, 4),
};
const CLEAN = `id,time,finding
A,10,ok
A,20,defective
B,10,ok
B,14,failed
C,10,ok
C,20,ok
C,25,running`;

test.each(
  Object.entries({
    clean: CLEAN,
    'titles that failure records have too': CLEAN.replace('id,time,finding', 'Unit,Age,Event'),
    'other words, in any order': `Asset No.;Inspection result;Age (days)
A;Defect found;20,0
B;no defect;10
C;in service;25
c;Passed;20
a;clear;10
C;OK;10
B;Breakdown;14`,
    'dates and a column of installations': `unit,installed,inspection date,result
A,2020-01-01,2020-01-11,ok
A,2020-01-01,2020-01-21,defective
B,2020-01-05,2020-01-15,ok
B,,2020-01-19,failed
C,2020-02-04,2020-02-14,ok
C,2020-02-04,2020-02-24,ok`,
    'one position, renewed twice, newest first': `id,date,finding
P,24/02/2020,ok
P,14/02/2020,ok
P,04/02/2020,installed
P,04/02/2020,failed
P,31/01/2020,ok
P,21/01/2020,installed
P,21/01/2020,defective
P,11/01/2020,ok
P,01/01/2020,installed`,
  }),
)('the same log: %s', async (_, content) => {
  const { records } = await read(content, { asOf: '2020-02-29', timeUnit: 'day' });
  expect(records).toEqual(EXPECTED);
});

test('a unit with no last row is last seen at its last inspection, which is said', async () => {
  const { records, notes } = await read('id,time,finding\nA,1,ok\nA,2,ok');
  expect([[...records.end], [...records.outcome]]).toEqual([[2], [0]]);
  expect(notes.join()).toMatch(/last inspection: row 3/);
});

test('ids that repeat with failures and suspensions are failure records', async () => {
  const { records } = await read('id,time,status\nA,1,F\nA,2,S');
  expect(records.kind).toBe('failures');
});

test.each([
  ['id,time,result\nA,1,ok\nA,2,failed', 'kind'],
  ['id,time,finding\nA,1,pass\nA,2,fail', 'meaning'],
  ['id,time,finding\nA,1,0', 'meaning'],
  ['pump,time,finding\nA,1,ok', 'column'],
  ['id,date,finding\nA,2020-01-01,installed', 'asOf'],
])('asks about %j', async (content, option) => {
  await expect(read(content)).rejects.toMatchObject({ question: { option } });
});

test.each([
  ['id,time,finding\nA,1,failed\nA,2,ok', /row 3: This unit's history ended in row 2/],
  ['id,time,finding\nA,1,ok\nA,1,defective', /row 3: An inspection found nothing/],
  ['id,time,finding\nA,1,ok\n,2,failed', /row 3: id: Is empty/],
  ['id,time,finding\nA,1,installed', /its own id/],
  ['id,date,finding\nA,2020-01-01,failed', /not been installed/],
  ['id,time,finding,entry\nA,2,ok,1', /no late entry/],
])('refuses %j', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
