import { createParser } from 'eventsource-parser';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { ended } from './execute';

interface Sending {
  /** JSON, unless it is text or bytes. With a body, the method is POST. */
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Starts `maintopt serve` on a free port of the loopback. `ending` is how it ended. */
export function launch(cli: string, cwd: string, flags: readonly string[] = [], token?: string) {
  const env = { ...process.env, MAINTOPT_TOKEN: token };
  const child = spawn(process.execPath, [cli, 'serve', '--port', '0', ...flags], { cwd, env });
  return { child, ending: ended(child) };
}

/** As `launch`, once it listens, with a client of it. Unlike fetch, that can send any header. */
export async function serve(...given: Parameters<typeof launch>) {
  const { child, ending } = launch(...given);
  const url = await Promise.race([
    once(child.stdout, 'data').then(([line]) => String(line).trim()),
    ending.then(({ stderr }) => Promise.reject(new Error(stderr))),
  ]);

  /** A path that does not start with a slash is one of the API. */
  async function open(path: string, { body, headers }: Sending): Promise<IncomingMessage> {
    const raw = body === undefined || typeof body === 'string' || ArrayBuffer.isView(body);
    const sent = request(url, {
      path: path.startsWith('/') ? path : `/api/v1/${path}`,
      method: body === undefined ? 'GET' : 'POST',
      headers: { ...(!raw && { 'content-type': 'application/json' }), ...headers },
      agent: false,
    });
    sent.end(raw ? body : JSON.stringify(body));
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    // A server that refuses a body need not read the rest of it.
    sent.on('error', () => undefined);
    return response;
  }

  async function ask(path: string, body?: unknown, headers?: Sending['headers']) {
    const response = await open(path, { body, headers });
    const answer = await text(response);
    const isJson = response.headers['content-type']?.startsWith('application/json');
    return {
      status: response.statusCode,
      headers: response.headers,
      body: (isJson ? JSON.parse(answer) : answer) as unknown,
    };
  }

  /** The events of a run. To return from it is to leave. */
  async function* events(path: string, body: unknown) {
    const response = await open(path, { body, headers: { accept: 'text/event-stream' } });
    const arrived: { event?: string; data: unknown }[] = [];
    const parser = createParser({
      onEvent: ({ event, data }) => arrived.push({ event, data: JSON.parse(data) }),
    });
    for await (const chunk of response.setEncoding('utf8')) {
      parser.feed(chunk as string);
      yield* arrived.splice(0);
    }
  }

  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return ending;
  }

  return { url, ask, events, stop };
}
