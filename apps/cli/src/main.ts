import { CommanderError } from 'commander';
import { EXIT } from './exit-status';
import { createProgram } from './program';

async function fail(error: unknown): Promise<void> {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else {
    const { reportFailure } = await import('./report-failure.js');
    process.exitCode = reportFailure(error);
  }
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  process.stderr.write(`Cannot write the output: ${error.message}.\n`);
  process.exit(EXIT.fault);
});
process.stderr.on('error', () => undefined);

// The process is left to end by itself: process.exit would cut off what a pipe has yet to take.
createProgram().parseAsync().catch(fail);
