import { checkAddressing, isLoopback } from './guard';

test.each(['localhost', 'LOCALHOST', '127.0.0.1', '127.8.0.2', '::1', '[::1]'])(
  '%s is the loopback',
  (host) => expect(isLoopback(host)).toBe(true),
);

test.each(['', '0.0.0.0', '::', '192.0.2.1', '127.0.0.1.example', 'localhost.example'])(
  '"%s" is not',
  (host) => expect(isLoopback(host)).toBe(false),
);

test('off the loopback any name will do, but the page must be its own', () => {
  const from = (origin) => () => checkAddressing({ host: 'plant.example', origin }, '0.0.0.0');
  expect(from('https://plant.example')).not.toThrow();
  expect(from('https://other.example')).toThrow(/Origin/);
});
