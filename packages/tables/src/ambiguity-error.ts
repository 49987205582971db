import { SourceError } from '@maintopt/files';
import { flagOf, type TableOptions } from './options';

const MOST_OFFERED = 5;

export interface Choice {
  readonly value: string;
  /** What taking it means, for a person. */
  readonly label: string;
}

export interface Question {
  /** `column` and `meaning` are lists: add the answer to them. */
  readonly option: keyof TableOptions;
  /** Empty if the answer is a date, to be written as 2024-12-31. */
  readonly choices: readonly Choice[];
  /** What is unclear, with no word of flags. */
  readonly cause: string;
}

/** The table can be read in several ways, and an option says which. */
export class AmbiguityError extends SourceError {
  constructor(
    place: string,
    readonly question: Question,
  ) {
    super([{ place, message: `${question.cause} ${advice(question)}` }]);
  }
}

function advice({ option, choices }: Question): string {
  const flag = flagOf(option);
  if (choices.length === 0) return `Add ${flag} YYYY-MM-DD.`;
  const offers = choices
    .slice(0, MOST_OFFERED)
    .map(({ value, label }) => `${flag} ${forShell(value)} (${label})`);
  if (choices.length > MOST_OFFERED) offers.push('the like');
  return `Add ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(offers)}.`;
}

/** Advice gets pasted into a shell, and holds the file's own words. */
function forShell(value: string): string {
  if (/^\w[\w.=-]*$/.test(value)) return value;
  return /["$`\\!]/.test(value) ? `'${value.replaceAll("'", `'\\''`)}'` : `"${value}"`;
}
