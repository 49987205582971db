import { type ChildProcess, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { start } from './execute';

/** Whether the tests that need Redis run. With MAINTOPT_REQUIRE_REDIS they run, and fail without it. */
export function redisIsAtHand(tests: string): boolean {
  if (process.env.MAINTOPT_REQUIRE_REDIS) return true;
  if (spawnSync('redis-server', ['--version']).status === 0) return true;
  process.stderr.write(`Skipping ${tests}: redis-server is not installed.\n`);
  return false;
}

/** A port of the loopback on which nothing listens. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A Redis of the test's own, on the loopback. Only with `--appendonly yes` does it keep its data. */
export class RedisServer {
  private child: ChildProcess | undefined;

  static async start(folder: string, settings: readonly string[] = []): Promise<RedisServer> {
    const server = new RedisServer(await freePort(), ['--dir', folder, ...settings]);
    await server.restart();
    return server;
  }

  private constructor(
    readonly port: number,
    private readonly settings: readonly string[],
  ) {}

  get url(): string {
    return `redis://127.0.0.1:${this.port}`;
  }

  async restart(): Promise<void> {
    await this.kill();
    const place = ['--bind', '127.0.0.1', '--port', `${this.port}`, '--save', ''];
    const child = (this.child = start('redis-server', [...place, ...this.settings]));
    let log = '';
    await new Promise<void>((resolve, reject) => {
      child.on('error', reject).on('exit', () => reject(new Error(`Redis ended:\n${log}`)));
      child.stdout.setEncoding('utf8').on('data', (text: string) => {
        if (/Ready to accept/i.test((log += text))) resolve();
      });
    });
  }

  async kill(): Promise<void> {
    if (this.child?.kill('SIGKILL')) await once(this.child, 'exit');
    this.child = undefined;
  }
}
