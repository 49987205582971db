import { stripVTControlCharacters } from 'node:util';

/** Node puts the place of a syntax error at the top of the stack, and any other in its frames. */
const PLACE = /^(?:\s+at (?:.*\()?)?(?:file:\/\/)?((?:\/|[A-Z]:\\).+?:\d+)(?::\d+\)?)?$/gm;

/** One line on why a module could not be loaded, with the place in it where that is known. */
export function explainFailure(error: unknown): string {
  const { message, stack, diagnosticText } = Object(error) as Record<string, string | undefined>;
  const [line] = stripVTControlCharacters(diagnosticText ?? message ?? String(error)).split('\n');
  const places = diagnosticText ? [] : [...(stack ?? '').matchAll(PLACE)].map(([, place]) => place);
  const place = places.find((each) => !each.startsWith(__dirname));
  return place ? `${line} (${place})` : line;
}
