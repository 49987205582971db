import type { Issue } from '@maintopt/api';
import type { Path } from '@maintopt/core';
import { SchemaForm } from '../form/schema-form';
import { entriesOf, isMapping } from '../form/draft';
import type { Schema } from '../form/schema';
import type { Request } from '../state/use-request';
import { sectionsOf } from './layout';
import { LifetimePreview } from './lifetime-preview';
import type { Place } from './places';

const NAMES = 'names';

interface Props {
  readonly root: Schema;
  readonly request: Request;
  readonly places: readonly Place[];
  readonly lifetimes: readonly Path[];
  readonly issues: readonly Issue[];
  readonly onChange: (draft: unknown) => void;
}

export function ProblemForm({ root, request, places, lifetimes, issues, onChange }: Props) {
  const { draft, metrics, units } = request;
  const sections = sectionsOf(root, metrics, units);
  const isHidden = ([key]: readonly [string, unknown]) =>
    key in (root.properties ?? {}) &&
    !(key in (sections.properties ?? {})) &&
    !issues.some(({ path }) => path[0] === key);
  const hidden = Object.fromEntries(entriesOf(draft).filter(isHidden));
  const shown = Object.fromEntries(entriesOf(draft).filter((entry) => !isHidden(entry)));

  const previewed = new Set(lifetimes.map((path) => path.join('.')));
  const addendum = (path: Path, value: unknown) =>
    previewed.has(path.join('.')) &&
    isMapping(value) && <LifetimePreview draft={value} units={units} />;
  const names = places.filter(({ path }) => path.at(-1) === 'name').map(({ value }) => value);
  return (
    <div class="problem">
      <SchemaForm
        {...{ root, issues, units, addendum }}
        id="problem"
        names={NAMES}
        schema={sections}
        value={shown}
        onChange={(next) => onChange({ ...hidden, ...(next as object) })}
      />
      <datalist id={NAMES}>
        {names.map((name) => typeof name === 'string' && <option value={name} />)}
      </datalist>
    </div>
  );
}
