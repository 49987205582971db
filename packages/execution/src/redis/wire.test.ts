import fc from 'fast-check';
import { decode, encode } from './wire';

test('numbers that JSON lacks, and texts that look like them, come back as they were', () => {
  const odd = [Infinity, -Infinity, NaN, -0, 0, null, '#Infinity', '##', '#', 'Infinity'];
  expect(decode(encode({ odd }))).toEqual({ odd });
  const leaf = fc.oneof(fc.double(), fc.string({ unit: fc.constantFrom('#', '1', 'a') }));
  fc.assert(
    fc.property(fc.array(leaf), (values) => expect(decode(encode(values))).toEqual(values)),
    { seed: 1 },
  );
});
