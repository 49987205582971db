import { AmbiguityError, type Choice } from './ambiguity-error';
import { keyOf } from './cells/words';
import { type Column, letterOf } from './column';
import { type Header, listTitles, pairsOf } from './header';
import type { TableOptions } from './options';
import { fits, isNameOf, mayFit, type Role } from './roles';
import { Rows, type Wanted } from './rows';
import { type Cell, placeOf } from './sheet';

/** A table whose header has been found. */
export class Table {
  readonly name: string;
  /** The header's row, for messages. */
  readonly place: string;
  /** Those that have a title. */
  readonly columns: readonly Column[];

  constructor(
    private readonly header: Header,
    readonly options: TableOptions,
    private readonly notes: readonly string[],
  ) {
    this.name = header.sheet.name;
    this.place = placeOf(this.name, header.row.position);
    this.columns = header.columns.filter(({ title, named }) => title || named);
  }

  /** The column that has a role, among those that `may`. Throws an AmbiguityError if several do. */
  find(role: Role, may?: (column: Column) => boolean): Column | undefined {
    const found = this.candidates(role, may);
    if (found.length < 2) return found[0];
    throw this.ask(`${listTitles(found)} could each be ${role.label}.`, this.offer(role, found));
  }

  /** The columns whose titles have the best claim to a role. */
  candidates(role: Role, may: (column: Column) => boolean = () => true): Column[] {
    if (this.isSettled(role))
      return this.columns.filter((it) => it.named && isNameOf(role, it.key));
    const free = this.columns.filter((column) => !column.named && may(column));
    const claims = [
      free.filter(({ key }) => isNameOf(role, key)),
      free.filter((column) => fits(role, column)),
      free.filter((column) => mayFit(role, column)),
    ];
    return claims.find(({ length }) => length > 0) ?? [];
  }

  /** Whether an option says which column has the role, or that none has. */
  isSettled(role: Role): boolean {
    return [...pairsOf(this.options.column).keys()].some((name) => isNameOf(role, keyOf(name)));
  }

  /** The first cells of a column, empty ones too. */
  sample({ index }: Column): Cell[] {
    return this.header.sample.map(({ cells }) => cells[index] ?? '');
  }

  ask(cause: string, choices: readonly Choice[]): AmbiguityError {
    return new AmbiguityError(this.place, { option: 'column', choices, cause });
  }

  /** The choices of giving a role to each of some columns. */
  offer(role: Role, columns: readonly Column[]): Choice[] {
    return columns.map(({ title, index }) => {
      const repeated = this.columns.filter((other) => other.title === title).length > 1;
      const value = `${role.name}=${repeated ? `#${index + 1}` : title}`;
      return { value, label: `column ${letterOf(index)}` };
    });
  }

  /**
   * Goes through the table once, to settle how the wanted columns are written. Others are noted as
   * ignored. Throws a SourceError.
   */
  read(...wanted: (Wanted | undefined)[]): Rows {
    return new Rows(this.header, this.options, wanted, this.notes);
  }
}
