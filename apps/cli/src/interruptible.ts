import { EXIT } from './exit-status';

/** Under npm and npx one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MILLISECONDS = 100;

/** Gives the work a signal that Ctrl-C aborts. A second Ctrl-C ends the process at once. */
export function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let first: number | undefined;
  // It stays in place afterwards, or the echo could end the process before the plan is printed.
  process.on('SIGINT', () => {
    first ??= performance.now();
    if (performance.now() - first > ECHO_MILLISECONDS) process.exit(EXIT.interrupted);
    controller.abort();
  });
  return work(controller.signal);
}
