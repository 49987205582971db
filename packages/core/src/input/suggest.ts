import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 60;
const MOST_LISTED = 20;

const bare = (word: string) => word.toLowerCase().replace(/[\s_-]/g, '');

/** The known word that was most likely meant, if any is close. */
export function closest(word: string, known: readonly string[]): string | undefined {
  const typed = bare(word.slice(0, 2 * LONGEST_QUOTE));
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const meant = bare(candidate);
    const allowed = Math.max(meant.length < 4 ? 1 : 2, Math.floor(meant.length / 3));
    const begun = typed.length >= 3 && (meant.startsWith(typed) || typed.startsWith(meant));
    const edits = Math.min(distance(typed, meant), begun ? allowed : Infinity);
    if (edits <= allowed && edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** A user's value, made safe and short for a message. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (value === null) return 'empty';
  if (typeof value === 'object') return 'a mapping';
  if (typeof value === 'number' && Number.isNaN(value)) return 'undefined';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'string') return typeof value;
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

/** The message for a name that is not among the known ones, with the one that was likely meant. */
export function unknownName(what: string, name: unknown, known: readonly string[]): string {
  const meant = typeof name === 'string' ? closest(name, known) : undefined;
  const more = known.length > MOST_LISTED ? ', …' : '';
  const list = `${known.slice(0, MOST_LISTED).join(', ')}${more}`;
  if (name === undefined) return `This is missing. Add one of: ${list}.`;
  const fix =
    meant !== undefined
      ? `Did you mean ${quote(meant)}?`
      : known.length > 0
        ? `Use one of: ${list}.`
        : 'Remove it.';
  return `Unknown ${what} ${quote(name)}. ${fix}`;
}
