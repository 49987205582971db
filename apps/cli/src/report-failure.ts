import { SourceError } from '@maintopt/files';
import { InputError } from 'maintopt';
import { EXIT } from './exit-status';
import { plain } from './show/plain';

/** Says on standard error what went wrong, and gives the exit status. */
export function reportFailure(error: unknown): number {
  const known = error instanceof InputError ? placed(error) : error;
  if (known instanceof SourceError) {
    report(known.lines);
    return EXIT.badInput;
  }
  const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
  report([
    'This is a fault of maintopt or of a plugin, not of your input:',
    ...details.split('\n'),
  ]);
  return EXIT.fault;
}

/** An InputError that no file has claimed is about the command line. */
function placed({ issues, subject }: InputError): SourceError {
  return new SourceError(
    issues.map(({ path, message }) =>
      subject === 'options'
        ? { place: flagOf(path), message }
        : { place: 'maintopt', path, message },
    ),
  );
}

function flagOf([name, ...rest]: readonly (string | number)[]): string {
  if (name === undefined) return 'maintopt';
  if (name === 'options') return `--option ${rest.join('.')}`.trim();
  return `--${String(name).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function report(lines: readonly string[]): void {
  process.stderr.write(`${lines.map(plain).join('\n')}\n`);
}
