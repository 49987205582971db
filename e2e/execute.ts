import { type ChildProcess, spawn } from 'node:child_process';

export interface Ended {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Launch {
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
}

/** Starts a program. Git's variables are left out: in a hook they point at the checkout. */
export function start(command: string, args: readonly string[], { cwd }: Launch = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|INDEX|WORK)/.test(name));
  return spawn(command, args, { cwd, env: Object.fromEntries(kept) });
}

export function ended(child: ChildProcess): Promise<Ended> {
  let [stdout, stderr] = ['', ''];
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, stdout, stderr }));
  });
}

export function execute(command: string, args: readonly string[], launch: Launch = {}) {
  const child = start(command, args, launch);
  // A program may end without reading all of its input.
  child.stdin.on('error', () => undefined).end(launch.input);
  return ended(child);
}

/** The standard output of a program that must succeed. */
export async function succeed(command: string, args: readonly string[], launch?: Launch) {
  const { status, stdout, stderr } = await execute(command, args, launch);
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}\n${stderr}`);
}
