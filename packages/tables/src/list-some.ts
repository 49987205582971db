import { figure } from './limits';

export const MOST_LISTED = 12;

/** "a, b and c", or the first few of `count` and how many more there are. */
export function listSome(items: readonly (string | number)[], count = items.length): string {
  const shown = items.slice(0, MOST_LISTED).map(String);
  if (count > shown.length) shown.push(`${figure(count - shown.length)} more`);
  return new Intl.ListFormat('en-GB').format(shown);
}
