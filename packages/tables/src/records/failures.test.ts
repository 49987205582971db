import { encode } from 'iconv-lite';
import writeExcelFile from 'write-excel-file/node';
import { AmbiguityError, readRecords, tableOptions } from '..';
import { rowsXml, upload, workbook } from '../test-files';

const read = (content, options = {}) => readRecords(upload(content), options);
const failure = (content, options = {}) =>
  read(content, options).then(
    () => Promise.reject(new Error('It was read.')),
    (error) => error,
  );
const rowsOf = ({ records }) =>
  Array.from(records.lower, (lower, i) => [
    lower,
    records.upper[i],
    records.entry[i],
    records.count[i],
  ]);

const CLEAN = 'time,event\n1250.5,1\n980,0\n12400,1\n';
const EXPECTED = [
  [1250.5, 1250.5, 0, 1],
  [980, Infinity, 0, 1],
  [12400, 12400, 0, 1],
];
const events = (title, yes, no) => `time,${title}\n1250.5,${yes}\n980,${no}\n12400,${yes}\n`;
const times = (a, b, c) => `time;event\n${a};1\n${b};0\n${c};1\n`;
const WITH_PLACES = 'Durée;event;site\n1250.5;1;Orléans\n980;0;Œuf\n12400;1;Nîmes\n';
const GRID = [
  ['time', 'event'],
  [1250.5, 1],
  [980, 0],
  [12400, 1],
];

describe('the same records', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'a byte-order mark': `\ufeff${CLEAN}`,
      'a byte-order mark before a quote': `\ufeff${CLEAN.replace('time', '"time"')}`,
      'UTF-16': encode(CLEAN, 'utf16le', { addBOM: true }),
      'UTF-16 with no mark': encode(CLEAN, 'utf16le'),
      'big-endian UTF-16': encode(CLEAN, 'utf16be', { addBOM: true }),
      'Windows-1252': encode(WITH_PLACES, 'windows-1252'),
      'Windows-1251': encode('Насосы\ntime,event,цех\n1250.5,1,а\n980,0,б\n12400,1,в', 'cp1251'),
      'Shift JIS': encode(`故障の表\n${CLEAN}`, 'shift_jis'),
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      tabs: CLEAN.replaceAll(',', '\t'),
      bars: CLEAN.replaceAll(',', '|'),
      'quotes and spaces': '"time", "event"\n"1250.5" , "1"\n 980 ,0\n="12400",1',
      'a sep= line': `sep=;\n${times(1250.5, 980, 12400)}`,
      'decimal commas': times('1250,5', 980, 12400),
      'quoted decimal commas': CLEAN.replace('1250.5', '"1250,5"'),
      'thousands commas': 'time,event\n"1,250.5",1\n980,0\n"12,400",1',
      'thousands points': times('1.250,5', 980, '12.400'),
      'thousands spaces': times('1\u00a0250,5', 980, '12\u202f400'),
      'thousands apostrophes': times("1'250.5", 980, '12’400'),
      exponents: times('1.2505E+03', '9,8e2', '124e2'),
      'units in cells': times('1250.5 h', '980 h', '12400 h'),
      'a title': `Pump failures, 2024\nUnit,hours\n\n${CLEAN}`,
      'a row of units': CLEAN.replace('\n', '\n(h),\n'),
      'empty rows and columns': '\n,,,\n,time,,event\n,1250.5,,1\n\n,980,,0\n  \n,12400,,1\n,,,\n',
      'a totals row': `${CLEAN}Total,2\n`,
      'totals labelled at the right':
        'time,event,id\n1250.5,1,A\n980,0,B\n12400,1,C\n14630.5,2,Total hours',
      'a column with "average"': events('event', 1, 0)
        .replace(/^\d/gm, 'average,$&')
        .replace('time', 'state of paint,time'),
      'a note': `${CLEAN}\nChecked in May\nSource: the plant, north\n`,
      'two files joined': 'time,event\n1250.5,1\n\ufefftime,event\n980,0\n12400,1',
      capitals: CLEAN.toUpperCase(),
      synonyms: CLEAN.replace('time,event', 'Time to Failure [h],Status'),
      'a unit in the title': CLEAN.replace('time,event', 'age_in_hours,IsFailed'),
      '1.0 and 0.0': events('event', '1.0', '0.0'),
      'yes and no': events('failed?', 'Yes', 'NO'),
      'true and false': events('event', 'TRUE', 'false'),
      'T and F': events('event', 'T', 'F'),
      'F and S': events('State F or S', 'F', 'S'),
      'S and N': events('falha', 'S', 'N'),
      'failed and suspended': events('event', 'Failed', 'suspended'),
      censored: events('censored', 0, 1),
      'censored, yes and no': events('Censored', 'no', 'yes'),
      'censored, in words': events('censored', 'failed', 'suspended'),
      'a legend': events('Status (0 = failed; 1 = suspended)', 0, 1),
      'half a legend': events('event (1=censored)', 0, 1),
      'both event and censored': events('event,censored', '1,0', '0,1'),
      bounds: 'lower,upper\n1250.5,1250.5\n980,Inf\n12400,12400',
      'a workbook': workbook({ Data: rowsXml(...GRID) }),
      'inline text beside a value': workbook({
        Data: rowsXml(
          ['<c t="inlineStr"><v>0</v><is><t>time</t></is></c>', 'event'],
          ...GRID.slice(1),
        ),
      }),
      'a workbook with notes': workbook({ About: rowsXml(['Pumps']), Data: rowsXml(...GRID) }),
      'formulas, formats and rich text': workbook(
        {
          Data: rowsXml(
            ['<c t="s"><v>0</v></c>', '<c t="str"><f>A9</f><v>ev&#101;nt</v></c>'],
            ['<c><f>2501/2</f><v>1250.5</v></c>', '<c t="b"><v>1</v></c>'],
            ['<c s="3"><v>980</v></c>', '<x:c t="b"><x:v>0</x:v></x:c>'],
            ['<![CDATA[12400]]>'.replace(/.*/, '<c t="inlineStr"><is><t>$&</t></is></c>'), 1],
          ),
        },
        { strings: '<si><r><t>ti</t></r><r><t>me</t></r><rPh><t>x</t></rPh></si>' },
      ),
    }),
  )('%s', async (_, content) => {
    expect(rowsOf(await read(content))).toEqual(EXPECTED);
  });

  test('a workbook that a library wrote', async () => {
    const cells = GRID.map((row) => row.map((value) => ({ value })));
    expect(rowsOf(await read(await writeExcelFile(cells).toBuffer()))).toEqual(EXPECTED);
  });
});

describe('dates', () => {
  const options = { asOf: '2021-03-01', timeUnit: 'day' };
  const dated = (a, b, c) => `installed;failure date\n${a};${b}\n${c};\n`;
  const day = (serial) => `<c s="1"><v>${serial}</v></c>`;
  const sheet = (shift) => ({
    Data: rowsXml(
      ['Installed', 'Failed'],
      [day(43_862 - shift), day(43_915 - shift)],
      [day(44_228 - shift)],
    ),
  });

  test.each(
    Object.entries({
      ISO: dated('2020-02-01', '2020-03-25', '2021-02-01'),
      'day first': dated('01/02/2020', '25/03/2020', '1/2/2021'),
      'month first': dated('02/01/2020', '03/25/2020', '2/1/2021'),
      'two-digit years': dated('2/1/20', '3/25/20', '2/1/21'),
      points: dated('01.02.2020', '25.03.2020', '01.02.2021'),
      'named months': dated('1-Feb-20', 'March 25th, 2020', '1. Februar 2021'),
      'times and zones': dated(
        '2020-02-01T05:30+05:30',
        '3/25/2020 12:00 AM',
        '2021-02-01 00:00:00Z',
      ),
      compact: dated(20200201, 20200325, 20210201),
      serials: dated(43862, 43915, 44228).replace('failure date', 'failed'),
      'a word for no failure': `${dated('2020-02-01', '2020-03-25', '2021-02-01').trim()}in service`,
      'an end and an event': 'start,end,status\n2020-02-01,2020-03-25,F\n2019-02-01,2019-03-01,S',
      'from and to': 'from,to,status\n2020-02-01,2020-03-25,F\n2019-02-01,2019-03-01,S',
      'a failure or a removal':
        'In service,Failed on,Removed\n2020-02-01,2020-03-25,2020-04-01\n2019-02-01,,2019-03-01',
      'date cells': workbook(sheet(0)),
      'date cells from 1904': workbook(sheet(1462), { properties: 'date1904="1"' }),
    }),
  )('%s', async (_, content) => {
    expect(rowsOf(await read(content, options))).toEqual([
      [53, 53, 0, 1],
      [28, Infinity, 0, 1],
    ]);
  });

  test('ages are in years unless a unit is named', async () => {
    const table = await read('installed,failed\n2016-01-01,2020-01-01');
    expect([table.timeUnit, rowsOf(table)]).toEqual(['year', [[4, 4, 0, 1]]]);
  });

  test('the start of observation gives late entry', async () => {
    const table = await read(dated('2020-02-01', '2020-03-25', '2021-02-01'), {
      ...options,
      observedFrom: '2020-02-11',
    });
    expect([...table.records.entry]).toEqual([10, 0]);
  });

  test('survivors need an as-of date', async () => {
    const error = await failure(dated('2020-02-01', '2020-03-25', '2021-02-01'));
    expect(error.question).toMatchObject({ option: 'asOf', choices: [] });
    expect(error.message).toMatch(/row 3: .*--as-of/);
  });
});

test('all kinds of censoring mix in one table', async () => {
  const table = await read(
    'time,event,lower,upper,entry,count\n5,1,,,1,2\n6,0,,,,3\n,,,4,,1\n,,2,3,2,1\n,,7,,,1\n8,left,,,,1',
  );
  expect(rowsOf(table)).toEqual([
    [5, 5, 1, 2],
    [6, Infinity, 0, 3],
    [0, 4, 0, 1],
    [2, 3, 2, 1],
    [7, Infinity, 0, 1],
    [0, 8, 0, 1],
  ]);
});

test('one column may have decimal commas', async () => {
  expect([...(await read('time\n12,5\n7')).records.lower]).toEqual([12.5, 7]);
});

test('columns in different units are converted', async () => {
  const content = 'time (days),entry (hours)\n3,36';
  expect(rowsOf(await read(content))).toEqual([[3, 3, 1.5, 1]]);
  expect(rowsOf(await read(content, { timeUnit: 'hour' }))).toEqual([[72, 72, 36, 1]]);
});

test('hours and minutes in a workbook are hours', async () => {
  const content = workbook({ Data: rowsXml(['time'], ['<c s="2"><v>1.5</v></c>']) });
  expect(rowsOf(await read(content))).toEqual([[36, 36, 0, 1]]);
});

describe('what is ambiguous is asked, and each answer gives its own reading', () => {
  const sheets = { A: rowsXml(['time'], [1]), B: rowsXml(['time'], [2]) };
  test.each([
    ['time,event\n"1,234",1', '--decimal', [1234, 1.234]],
    ['time;event\n1.234;1\n900;1', '--decimal', [1.234, 1234]],
    ['time;event\n1.234;1\n2,5;1\n3.5;1', '--decimal', [1.234, 1234]],
    ['installed,failed\n01/01/2020,01/02/2020', '--date-order', [31 / 365.25, 1 / 365.25]],
    ['time\n1.234\n900', '--decimal', [1.234, 1234]],
    ['time,failures\n1,3', '--column', [1, undefined]],
    ['time,failures,suspensions\n1,1,3', '--column', [1]],
    ['time,weight\n1,2', '--column', [1, 1]],
    ['time,start\n1,2', '--column', [undefined, 1]],
    ['hours,cycles\n1,2', '--column', [1, 2]],
    ['time,time\n1,2', '--column', [1, 2]],
    ['wear,event\n3,1', '--column', [3]],
    ['time,kaputt\n1,0\n2,1', '--column', [Infinity, 1, 1]],
    ['time,zustand\n1,a\n2,a\n3,b', '--column', [undefined, undefined, 1]],
    ['time,event\n1,scrapped', '--meaning', [1, Infinity, 1, undefined]],
    ['time,status\n1,1\n2,2', '--meaning', [undefined, undefined, undefined, undefined]],
    [workbook(sheets), '--sheet', [1, 2]],
  ])('%#: %s', async (content, flag, uppers) => {
    const error = await failure(content);
    expect(error).toBeInstanceOf(AmbiguityError);
    expect(error.message).toContain(flag);
    const { option, choices } = error.question;
    const answers = choices.map(({ value }) => {
      const options = tableOptions.parse({
        [option]: /column|meaning/.test(option) ? [value] : value,
      });
      // Only the first row is looked at, so that one which the answer makes a fault is left out.
      const first = flag === '--decimal' ? content.split('\n').slice(0, 2).join('\n') : content;
      return read(first, options).then(
        (table) => table.records.upper[0],
        () => undefined,
      );
    });
    expect(await Promise.all(answers)).toEqual(uppers);
  });
});

test('whatever is left out is named', async () => {
  const { notes } = await read(
    'Pumps\nid,time,event,\nA,1,1,x\n\nB,2,0,\nTotal,3,1,\nNote: see log',
  );
  expect(notes).toEqual([
    'Left out as above the header: row 1, "Pumps".',
    'Ignored columns: "id".',
    'Left out as totals: row 6, "Total 3 1".',
    'Left out as a note: row 7, "Note: see log".',
    'Ignored columns with no title: D.',
  ]);
});

test.each([
  ['time\n1\n2\n4\n5\n12', /sum of the others/],
  ['id,time\nA,1\nA,2', /"id" repeats/],
  ['time\n1', /every row counts as a failure/],
  ['time;event\n1.234;1\n2,5;1', /"1.234" in "time" is read as 1234, since row 3 has "2,5"/],
  ['installed,failed\n1990,2001', /1 July/],
  ['installed,failed\n5000,9000', /5000 is 1913-09-08/],
  ['time,event,note\n1,1,"3 inch\n2,0,pipe"\n3,1,', /takes in lines that look like rows: row 2/],
])('what is assumed is said: %j', async (content, note) => {
  expect((await read(content)).notes.join('\n')).toMatch(note);
});

test.each([
  ['', /Is empty/],
  ['time,event\n', /no records/],
  ['1,1\n2,0', /no header/],
  [
    'time,event\n1,1\n\nabc,1\n-2,0',
    /row 4: time: "abc" is not a number.*\n.*row 5: time: .*negative/,
  ],
  ['time,event\n,1', /row 2: time: Is empty/],
  ['time,event\n12,5,1', /row 2: Has 3 cells/],
  ['time,event\n5 days,1\n7,1', /"5 days" is not a number/],
  ['time,event\n1e999,1', /not a number/],
  ['sep=,\ntime,note\n1,"two\nlines"\nx,', /row 3: time/],
  ['time,entry\n1,2', /entry: Observation begins after/],
  ['time,count\n1,2.5', /not a count/],
  ['lower,upper\n3,2', /above the upper bound/],
  ['lower,upper,event\n1,2,0', /did not fail/],
  ['time,event,censored\n1,1,1', /Contradicts/],
  ['installed,failed\n2020-03-01,2020-02-01', /before the installation/],
  ['installed,failure date\n2020-01-01,2021-02-29', /not a date/],
  ['failure date\n2020-01-01', /date of installation/],
  [
    workbook({ A: rowsXml(['installed', 'failed'], ['<c s="1"><v>0</v></c>', '2020-01-01']) }),
    /Holds 0/,
  ],
  [workbook({ A: rowsXml(['time'], [1, '<c r="XFD2"><v>1</v></c>']) }), /1,000 columns/],
  [`time\n${'x\n'.repeat(50)}`, /More rows have faults/],
  [workbook({ A: rowsXml(['time'], ['<c><f>1+1</f></c>']) }), /formula has no value/],
  [workbook({ A: rowsXml(['time'], ['<c t="e"><v>#DIV/0!</v></c>']) }), /"#DIV\/0!" is not/],
  [workbook({ A: rowsXml(['time'], [1], [2], ['<c s="1"><v>45000</v></c>']) }), /as a date/],
])('bad records are refused: %#', async (content, message) => {
  expect(await failure(content)).toMatchObject({
    name: 'SourceError',
    message: expect.stringMatching(message),
  });
});
