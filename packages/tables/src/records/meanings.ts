import { refuse } from '@maintopt/files';
import { AmbiguityError } from '../ambiguity-error';
import { keyOf, quote } from '../cells/words';
import type { Column } from '../column';
import { pairsOf } from '../header';
import { anyOf } from '../roles';
import type { Row } from '../row';
import { placeOf } from '../sheet';
import type { Table } from '../table';

const LONGEST_WORD = 200;

export const FAILED = anyOf(`
  f fail(ed|ure|s)? broke(n|down)? breakdown dead died death event exact uncensored notcensored
  ausfall ausgefallen panne defaillance falha falhou fallo`);
export const RUNNING = anyOf(`
  s c susp(ended|ension)? (right)?cens(ored)? right (still)?(running|working|operating|inservice)
  surviv(ed|or|ing) alive operational active notfailed nofailure unfailed preventive(replacement)?
  zensiert inbetrieb enservice censure censurado`);

/** The meanings that a kind of table has, each with its description for a person. */
export type Labels<M extends string> = Readonly<Record<M, string>>;

/** Reads a column of words, by the option `meaning` and then by `usual`, which takes a key. */
export function meaningReader<M extends string>(
  table: Table,
  column: Column,
  labels: Labels<M>,
  usual: (key: string) => M | undefined,
): (row: Row) => M {
  const meanings = Object.keys(labels) as M[];
  const given = new Map<string, M>();
  for (const [word, text] of pairsOf(table.options.meaning)) {
    const meaning = meanings.find((it) => it === text.toLowerCase());
    if (meaning) given.set(keyOf(word), meaning);
    else refuse('--meaning', `${quote(text)} is not one of ${meanings.join(', ')}.`);
  }
  const known = new Map<string, M>();
  return (row) => {
    const word = row.word(column);
    let meaning = known.get(word);
    if (meaning) return meaning;
    meaning = given.get(keyOf(word)) ?? usual(keyOf(word));
    if (meaning) {
      known.set(word, meaning);
      return meaning;
    }
    if (word.includes('=') || word.length > LONGEST_WORD)
      row.refuse(column, `${quote(word)} is not an event. Correct it.`);
    throw new AmbiguityError(placeOf(table.name, row.position), {
      option: 'meaning',
      choices: meanings.map((it) => ({
        value: `${word.replace(/\s+/g, ' ')}=${it}`,
        label: labels[it],
      })),
      cause: `It is not clear what ${word ? quote(word) : 'an empty cell'} in ${quote(column.title)} means.`,
    });
  };
}
