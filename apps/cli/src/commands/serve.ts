import { openThreadExecutor } from '@maintopt/execution';
import { SourceError } from '@maintopt/files';
import { isLoopback, startServer } from '@maintopt/server';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { openApplication } from '../open-application';
import { keepHeapsSmall, threadOptions } from '../open-executor';
import type { ServeFlags } from '../serve-flags';
import { printNotice } from '../show/notice';
import { printLines } from '../show/terminal';
import { untilStopped } from '../until-stopped';
import { VERSION } from '../version';

const MAKE_A_TOKEN = 'export MAINTOPT_TOKEN=$(openssl rand -hex 24)';

export async function run(flags: ServeFlags): Promise<void> {
  const { host, port, queue, timeLimit, plugin = [] } = flags;
  const token = tokenFor(host);
  // A bad plugin is refused here, once, and not by every request.
  openApplication();
  keepHeapsSmall();
  // This code is built into dist/chunks.
  const dist = join(__dirname, '..');
  const server = await startServer({
    host,
    port,
    token,
    version: VERSION,
    plugins: plugin,
    page: join(dist, 'web'),
    examples: join(dist, '..', 'examples'),
    // With two, a long study leaves a thread for quick solves.
    workers: flags.workers ?? Math.min(8, Math.max(2, availableParallelism())),
    queue,
    runSeconds: timeLimit,
    openThreads: (workers) => openThreadExecutor(threadOptions({ workers, plugin })),
    onFault: (message) => message.split('\n').forEach((line) => printNotice(line)),
  }).catch((error: NodeJS.ErrnoException) => {
    throw explained(error, flags);
  });
  const stopped = untilStopped();
  printLines([server.url]);
  printNotice(
    `Open that address in a browser${token ? ', and give it the token' : ''}. Ctrl-C stops the server.`,
  );
  if (!isLoopback(host)) printNotice('Traffic is not encrypted, the token included.');
  process.exitCode = await stopped;
  await server.close();
}

/** From the environment, since anyone on the machine can read a command's arguments. */
function tokenFor(host: string): string | undefined {
  const token = process.env.MAINTOPT_TOKEN;
  if (token === undefined && !isLoopback(host)) {
    throw fault(
      '--host',
      `Other machines could reach the server, so it needs a token: ${MAKE_A_TOKEN}`,
    );
  }
  if (token !== undefined && !/^[!-~]{16,1000}$/.test(token)) {
    const rule = 'Must be 16 to 1,000 letters, digits or signs of ASCII, without spaces';
    throw fault('MAINTOPT_TOKEN', `${rule}: ${MAKE_A_TOKEN}`);
  }
  return token;
}

function explained(error: NodeJS.ErrnoException, { host, port }: ServeFlags): Error {
  const another = 'Name another, or 0 for any that is free.';
  if (error.syscall !== 'listen' && error.syscall !== 'getaddrinfo') return error;
  if (error.code === 'EADDRINUSE') return fault('--port', `Port ${port} is in use. ${another}`);
  if (error.code === 'EACCES') return fault('--port', `You may not use port ${port}. ${another}`);
  return fault('--host', `Cannot listen on "${host}". Name an address of this machine.`);
}

const fault = (place: string, message: string) => new SourceError([{ place, message }]);
