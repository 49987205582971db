import { inspect } from 'node:util';
import { RedisAddress } from './address';

test.each([
  ['redis://example.org', { host: 'example.org', port: 6379, db: 0, password: 'spare' }],
  ['rediss://me:a%40b@[::1]:7000/2', { host: '::1', port: 7000, db: 2, password: 'a@b', tls: {} }],
])('%s is read', (url, settings) => {
  expect(new RedisAddress(url, 'spare').settings()).toMatchObject(settings);
});

test.each([
  ['', /not a Redis URL/],
  ['hunter2@host:6379', /not a Redis URL/],
  ['http://:hunter2@host', /not a Redis URL/],
  ['redis://', /host is missing/],
  ['redis://:hunter2@host:abc', /port is not valid/],
  ['redis://:hunter2@host:70000', /port is not valid/],
  ['redis://:hunter2@host:0', /between 1 and 65535/],
  ['redis://me:12/hunter2@host', /%2F/],
  ['redis://me:12#hunter2@host', /%23/],
  ['redis://host?password=hunter2', /Only the number of a database/],
  ['redis://:hunter2%@host', /stray %/],
])('%j is refused, and not quoted', (url, message) => {
  expect(() => new RedisAddress(url)).toThrow(message);
  expect(() => new RedisAddress(url)).not.toThrow(/hunter2/);
});

test('no way of showing an address shows its password', () => {
  const address = new RedisAddress('redis://me:hunter2@host/1');
  const quoted = address.explain(new Error('ERR unknown command, with args: "hunter2"'));
  expect(`${address}`).toBe('redis://host:6379/1');
  expect(quoted + inspect(address) + JSON.stringify(address)).not.toContain('hunter2');
});
