import { AmbiguityError } from '../ambiguity-error';
import { keyOf, quote } from '../cells/words';
import type { Column } from '../column';
import type { TableOptions } from '../options';
import { fits, ID } from '../roles';
import type { Table } from '../table';
import { findingOf } from './findings';
import { FINDING, TIME, WHEN } from './roles';

/** By the header or, where its titles would suit either kind, by ids that repeat with findings. */
export function kindOf(table: Table): TableOptions['kind'] {
  const [finding] = table.candidates(FINDING);
  if (!finding) return 'failures';
  const hasEvent = table.columns.some(({ key }) => key === 'event' || key === 'censored');
  if (fits(FINDING, finding) && !hasEvent) return 'inspections';
  const inspected = table.candidates(WHEN).some(({ key }) => key.includes('inspect'));
  if (inspected && table.candidates(TIME).length === 0) return 'inspections';

  const id = repeatedId(table);
  if (!id) return 'failures';
  const findings = new Set(table.sample(finding).map((cell) => findingOf(keyOf(cell))));
  if (!findings.has('ok') && !findings.has('installed')) return 'failures';
  if (findings.has('defective')) return 'inspections';
  throw new AmbiguityError(table.place, {
    option: 'kind',
    choices: [
      { value: 'inspections', label: 'the rows of an id are one history' },
      { value: 'failures', label: 'each row is a unit of its own' },
    ],
    cause: `${quote(id.title)} repeats, as in a log of inspections.`,
  });
}

/** The column of ids, if one comes twice in the first rows. */
export function repeatedId(table: Table): Column | undefined {
  const [id] = table.candidates(ID);
  const ids = id ? table.sample(id).map(keyOf).filter(Boolean) : [];
  return new Set(ids).size < ids.length ? id : undefined;
}
