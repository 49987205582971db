import { createMaintopt, type Maintopt } from 'maintopt';
import { plain } from './show/plain';
import { CLEAR_LINE, isTerminal } from './show/terminal';

/** The application, with its warnings going to standard error. */
export function openApplication(): Maintopt {
  const app = createMaintopt();
  app.events.on('warning', ({ message }) => {
    // A progress bar may be on the line.
    const start = isTerminal(process.stderr) ? CLEAR_LINE : '';
    process.stderr.write(`${start}Warning: ${plain(message)}\n`);
  });
  return app;
}
