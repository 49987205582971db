import { decodeText } from './decode-text';

const TEXT = 'name: Équipe 检查\nage: 2\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-8 with two marks', Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['lone CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['a closing Ctrl-Z', Buffer.from(`${TEXT}\x1a`)],
])('reads %s', (_, bytes) => {
  expect(decodeText('f', bytes).text).toBe(TEXT);
});

test.each([
  [Buffer.from('a: 1\nb: é', 'latin1'), /^f:2:4: .*legacy encoding.*Save it as UTF-8/],
  [utf16(`\ufeff${TEXT}`).subarray(0, -1), /^f:2:7: .*cut short/],
  [Buffer.from('PK\x03\x04abc'), /^f: This is a spreadsheet/],
  [Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), /UTF-32/],
  [Buffer.alloc(100), /^f: This is a binary file/],
  [Buffer.from('a: \x1b[31m'), /^f:1:4: .*U\+001B/],
])('names the cause of refusal %#', (bytes, message) => {
  expect(() => decodeText('f', bytes)).toThrow(message);
});
