import type { Column } from './column';

/** What a column is for, and the titles that it goes by. */
export interface Role {
  /** The title in the documentation, which goes before any other, and the NAME of `--column`. */
  readonly name: string;
  /** For messages. */
  readonly label: string;
  /** Other titles, as keys. */
  readonly titles: RegExp;
  /** Titles that count only if no column has a better one. */
  readonly otherwise?: RegExp;
}

/** Matches any of the patterns, which spaces separate. */
export function anyOf(patterns: string): RegExp {
  return new RegExp(`^(${patterns.trim().split(/\s+/).join('|')})$`);
}

export function isNameOf(role: Role, key: string): boolean {
  return key === role.name.replace('-', '');
}

export function fits(role: Role, { key, stem }: Column): boolean {
  return [key, stem].some((it) => isNameOf(role, it) || role.titles.test(it));
}

export function mayFit(role: Role, column: Column): boolean {
  return fits(role, column) || Boolean(role.otherwise?.test(column.key));
}

const THING = '(asset|unit|equipment|item|component|machine)';

export const ID: Role = {
  name: 'id',
  label: 'the identifier',
  titles: anyOf(`${THING}(id|no|nr|number|code|tag) identifier`),
  otherwise: anyOf(`${THING}(name)? name (tag|serial)(no|nr|number)? sn`),
};

export const AGE: Role = {
  name: 'age',
  label: 'the age',
  titles: anyOf('(current|present|asset|unit)age agenow alter edad idade (years|time)inservice'),
};

export const INSTALLED: Role = {
  name: 'installed',
  label: 'the date of installation',
  titles: anyOf(`
    (date|year)?(of)?(install(ed|ation)?|commission(ed|ing)|fitted)(date|on|at|year)?
    (date|year)inservice inservice(date|since|from|year)? start(ed|up)?date datestarted
    (einbau|inbetriebnahme)(datum)? (datede)?miseenservice`),
  otherwise: anyOf('yearbuilt built baujahr'),
};
