import fc from 'fast-check';
import { readNumber } from './read-number';

test.each([
  ['2.5', 2.5],
  ['2,5', 2.5],
  [' -0,125 ', -0.125],
  [',5', 0.5],
  ['1234,567', 1234.567],
  ['1,2345', 1.2345],
  ['1.000', 1],
  ['3.', 3],
  ['1,5e3', 1500],
  ['−２．５', -2.5],
])('%j is read as %d', (text, value) => expect(readNumber(text)).toEqual({ value }));

test.each([
  ['1,234', '1.234 or 1234'],
  ['-12,500', '-12.500 or -12500'],
  ['1,234.5', 'thousands'],
  ['1.234,5', 'thousands'],
  ['1,234,567', 'thousands'],
  ['1\u202f234', 'thousands'],
  ['4 %', '0.04'],
  ['1e999', 'too large'],
  ['1e', 'a number'],
  ['0x10', 'a number'],
  ['10²', 'a number'],
  ['Infinity', 'a number'],
  ['12 years', 'a number'],
])('%j is refused', (text, words) => {
  expect(readNumber(text)).toEqual({ message: expect.stringContaining(words) });
});

test.each(['en-US', 'de-DE', 'fr-FR'])(
  'a number with a comma, in %s, is right or refused',
  (locale) => {
    const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 4 });
    const isNeverMisread = (whole, places) => {
      const number = whole / 10 ** places;
      const text = format.format(number);
      fc.pre(text.includes(','));
      return (readNumber(text).value ?? number) === number;
    };
    fc.assert(fc.property(fc.integer({ min: -2e6, max: 2e6 }), fc.nat(4), isNeverMisread), {
      seed: 1,
    });
  },
);
