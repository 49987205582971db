import type { Notation } from './notation';

const DAY = 86_400_000;
const ORDERS = ['dmy', 'mdy', 'ymd'];
const MOST_REMEMBERED = 50_000;
const LONGEST = 60;
const FIRST_YEAR = 1800;
const LAST_YEAR = 2200;
/** As spreadsheets do: 29 is 2029, and 30 is 1930. */
const CENTURY_TURNS = 30;
/** The year 2173. */
const LAST_SERIAL = 100_000;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl'];

const CLOCK =
  /(?:t|,? )(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:z|utc|([-+])(\d\d):?(\d\d)?)?$/;
const PARTS = /^(\d{1,4}|\p{L}+)(?:[-/., ]+|年)(\d\d?|\p{L}+)(?:[-/., ]+|月)(\d{1,4})[.日]?$/u;

/** Dates as days since 1970. Serials count from `epoch`. */
export function datesFrom(epoch: number): Notation {
  const known = new Map<string, number[]>();
  return {
    option: 'dateOrder',
    ways: ORDERS,
    read(text, way) {
      let days = known.get(text);
      if (!days) {
        if (known.size === MOST_REMEMBERED) known.clear();
        const serial = /^\d+([.,]\d+)?$/.test(text) && Number(text.replace(',', '.'));
        days = serial === false ? readings(text) : ORDERS.map(() => dateOfNumber(serial, epoch));
        known.set(text, days);
      }
      return days[way];
    },
    show: (days) =>
      new Date(days * DAY).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' }),
  };
}

/** A number where a date is expected: a year, taken at its middle, 20240131, or a serial. */
export function dateOfNumber(value: number, epoch: number): number {
  if (isYear(value)) return dayOf(value, 7, 1);
  if (value > LAST_YEAR && value < LAST_SERIAL) return value + epoch;
  if (!Number.isInteger(value)) return NaN;
  return dayOf(Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100);
}

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= FIRST_YEAR && value <= LAST_YEAR;
}

/** Whether text is a date in some order. A bare number is not. */
export function isDate(text: string): boolean {
  return readings(text).some((days) => !Number.isNaN(days));
}

export function isoDate(text: string): number | undefined {
  const [days] = /^\d{4}-/.test(text) ? readings(text) : [NaN];
  return Number.isNaN(days) ? undefined : days;
}

export function isoText(days: number): string {
  const date = new Date(Math.round(days * 86_400) * 1000);
  return Number.isNaN(date.getTime())
    ? '#####'
    : date.toISOString().replace(/(T00:00:00)?\..*/, '');
}

/** The date in each order. Where the text shows its own order, they are all the same. */
function readings(written: string): number[] {
  const text = written.length > LONGEST ? '' : written.normalize('NFKC').toLowerCase();
  const clock = CLOCK.exec(text);
  const date = text.slice(0, clock?.index).replace(/(?<=\d)(st|nd|rd|th)\b|\b(de|of) /g, '');
  const parts = PARTS.exec(date);
  if (!parts) return [NaN, NaN, NaN];
  const [, a, b, c] = parts;
  const time = clock ? timeOf(clock) : 0;
  const at = (year: string, month: string, day: string) =>
    day.length > 2 ? NaN : dayOf(yearOf(year), monthOf(month), Number(day)) + time;
  const days = [at(c, b, a), at(c, a, b), at(a, b, c)];
  // Nobody writes 24-Jan-05 for the 5th.
  if (/^\D/.test(b) && a.length < 4) days[2] = NaN;
  if (a.length < 4 && !/^\D/.test(a) && !/^\D/.test(b)) return days;
  return days.fill(days.find((day) => !Number.isNaN(day)) ?? NaN);
}

function timeOf([, hours, minutes, seconds = '0', half, sign, ...offset]: string[]): number {
  const second = Number(seconds.replace(',', '.'));
  if (+hours > (half ? 12 : 24) || +minutes > 59 || second >= 61) return NaN;
  const hour = half ? (+hours % 12) + (half === 'pm' ? 12 : 0) : +hours;
  const ahead = sign ? Number(`${sign}1`) * (+offset[0] * 60 + +(offset[1] ?? 0)) : 0;
  return ((hour * 60 + +minutes - ahead) * 60 + second) / 86_400;
}

function yearOf(text: string): number {
  if (text.length !== 2) return Number(text);
  return Number(text) + (Number(text) < CENTURY_TURNS ? 2000 : 1900);
}

let monthNames: string[][] | undefined;

function monthOf(text: string): number {
  if (/^\d\d?$/.test(text)) return Number(text);
  if (!/^\p{L}{3,}$/u.test(text)) return NaN;
  monthNames ??= LANGUAGES.map((language) => {
    const names = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, month) =>
      names.format(Date.UTC(2000, month)).toLowerCase(),
    );
  });
  for (const names of monthNames) {
    const matches = names.filter((name) => name.startsWith(text));
    if (matches.length === 1) return names.indexOf(matches[0]) + 1;
  }
  return NaN;
}

function dayOf(year: number, month: number, day: number): number {
  if (!isYear(year) || !(month >= 1 && month <= 12 && day >= 1)) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return time < Date.UTC(year, month, 1) ? time / DAY : NaN;
}
