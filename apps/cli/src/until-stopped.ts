import { once } from 'node:events';
import { EXIT } from './exit-status';
import { interruptible } from './interruptible';

/** For a command that runs until Ctrl-C or SIGTERM. Gives the exit status. */
export function untilStopped(): Promise<number> {
  return Promise.race([
    interruptible((signal) => once(signal, 'abort')).then(() => EXIT.interrupted),
    once(process, 'SIGTERM').then(() => EXIT.done),
  ]);
}
