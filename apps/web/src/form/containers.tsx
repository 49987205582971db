import type { Path } from '@maintopt/core';
import { useEffect, useRef, useState } from 'preact/hooks';
import { blankOf } from './blank';
import { fieldId, type FieldProps, focusField, startsWith, useForm } from './context';
import { entriesOf, type Entry, listed, valueAt, withValue } from './draft';
import { Field } from './field';
import { Group, IconButton } from './frames';
import { OptionSelect } from './scalars';
import { kindOf, memberOf, optionsOf, tagsOf } from './schema';
import { singular, wordsOf } from './words';

/** From this many fields in all, the entries of a list start folded. */
const CROWDED = 24;
/** Thousands of fields make typing slow, so a list shows this many entries at a time. */
const PAGE = 30;

type MembersProps = Pick<FieldProps, 'schema' | 'path' | 'value' | 'onChange'>;

/** A field for each property, and for each key that does not belong, so that it can be removed. */
export function ObjectFields({ schema, path, value, onChange }: MembersProps) {
  const { properties = {}, required = [] } = schema;
  const tags = tagsOf(schema).filter(([key, tag]) => valueAt(value, [key]) === tag.const);
  const known = Object.entries(properties).filter(([key]) => !tags.some(([tag]) => tag === key));
  const unknown = entriesOf(value).filter(([key]) => !Object.hasOwn(properties, key));
  const shared = (key: string) => ({
    path: [...path, key],
    value: valueAt(value, [key]),
    onChange: (next: unknown) => onChange(withValue(value, [key], next)),
  });
  return (
    <div class="fields">
      {known.map(([key, property]) => (
        <Field
          key={key}
          {...shared(key)}
          label={property.title ?? wordsOf(key)}
          schema={property}
          optional={!required.includes(key)}
        />
      ))}
      {unknown.map(([key]) => (
        <Field
          key={key}
          {...shared(key)}
          label={key}
          schema={{}}
          actions={<Remove label={key} onClick={() => shared(key).onChange(undefined)} />}
        />
      ))}
    </div>
  );
}

export function ListFields({ label, schema, path, value, onChange }: FieldProps) {
  const form = useForm();
  const items: readonly unknown[] = Array.isArray(value) ? value : [];
  const { prefixItems, minItems = 0, maxItems = Infinity } = schema;
  const noun = memberOf(schema).title ?? singular(label);
  const isFixed = prefixItems !== undefined && !schema.items;
  const { generation, rearrange } = useRearranging(path, onChange);

  const size = leafCount(items);
  const foldable = size >= CROWDED && size / items.length > 4;
  const [unfolded, setUnfolded] = useState<readonly number[]>([]);
  const [shown, setShown] = useState(PAGE);
  const hasIssue = (index: number) =>
    form.issues.some((issue) => startsWith(issue.path, [...path, index]));
  // What was opened for its error stays open once that is mended.
  const forced = [...items.keys()].filter(hasIssue).slice(0, PAGE);
  useEffect(() => {
    const more = forced.filter((index) => !unfolded.includes(index));
    if (more.length > 0) setUnfolded([...unfolded, ...more]);
  });

  const add = () => {
    setUnfolded([...unfolded, items.length]);
    rearrange([...items, blankOf(memberOf(schema, items.length), form.root)], items.length);
  };
  const remove = (index: number) => {
    setUnfolded(unfolded.filter((at) => at !== index).map((at) => (at > index ? at - 1 : at)));
    rearrange(items.toSpliced(index, 1));
  };
  const moveUp = (index: number) => {
    setUnfolded(unfolded.map((at) => (at === index ? at - 1 : at === index - 1 ? index : at)));
    rearrange(items.toSpliced(index - 1, 2, items[index], items[index - 1]), index - 1);
  };

  const entry = (item: unknown, index: number) => {
    if (index >= shown && !unfolded.includes(index)) return null;
    const title = `${noun} ${index + 1}`;
    const isOpen = !foldable || unfolded.includes(index);
    const fold = () =>
      setUnfolded(isOpen ? unfolded.filter((at) => at !== index) : [...unfolded, index]);
    const props = {
      label: title,
      schema: memberOf(schema, index),
      path: [...path, index],
      value: item,
      onChange: (next: unknown) => {
        if (!unfolded.includes(index)) setUnfolded([...unfolded, index]);
        onChange(items.with(index, next));
      },
      actions: [
        foldable && <Fold {...{ title, isOpen, fold }} id={fieldId(form.id, [...path, index])} />,
        !isFixed && index > 0 && entriesOf(item).length > 0 && (
          <IconButton label={`Move ${title} up`} icon="↑" onClick={() => moveUp(index)} />
        ),
        !isFixed && items.length > minItems && (
          <Remove label={title} onClick={() => remove(index)} />
        ),
      ],
    };
    if (isOpen) return <Field {...props} />;
    const name = valueAt(item, ['name']);
    const chooser = typeof name === 'string' && <span class="name">{name}</span>;
    return <Group {...props} schema={{}} issues={[]} chooser={chooser} />;
  };

  return (
    <>
      <div class={`fields ${foldable ? 'folding' : 'list'}`} key={generation}>
        {items.map(entry)}
      </div>
      {items.length > shown && (
        <button type="button" class="small add" onClick={() => setShown(2 * shown)}>
          Show more of the {items.length}
        </button>
      )}
      {items.length < (isFixed ? prefixItems.length : maxItems) && (
        <Add noun={noun} onClick={add} />
      )}
    </>
  );
}

export function RecordFields({ schema, path, value, onChange }: FieldProps) {
  const { root } = useForm();
  const entries = entriesOf(value);
  const member = memberOf(schema);
  const { propertyNames = {} } = schema;
  const options = optionsOf(propertyNames, root).filter((each) => kindOf(each) === 'constant');
  const free = options.filter((option) => !entries.some(([key]) => key === option.const));
  const noun = member.title ?? 'Entry';
  const { generation, rearrange } = useRearranging(path, onChange);
  const change = (index: number, next: Entry) => onChange(listed(entries.with(index, next)));

  const keyControl = ([key, child]: Entry, index: number) => {
    const attributes = { 'aria-label': `${noun} ${index + 1}: ${propertyNames.title ?? 'name'}` };
    const chosen = options.find((option) => option.const === key);
    return options.length > 0 ? (
      <OptionSelect
        {...{ attributes, chosen }}
        union={propertyNames}
        options={options.filter((option) => option === chosen || free.includes(option))}
        value={key}
        onChoose={(option) => change(index, [String(option?.const), child])}
      />
    ) : (
      <input
        {...attributes}
        type="text"
        placeholder="Name"
        value={key}
        onInput={(event) => change(index, [event.currentTarget.value, child])}
      />
    );
  };

  const add = () => {
    const key = free.length > 0 ? String(free[0].const) : '';
    rearrange(listed([...entries, [key, blankOf(member, root)]]), key);
  };
  return (
    <>
      <div class="fields list" key={generation}>
        {entries.map(([key, child], index) => {
          const label = `${noun} ${index + 1}`;
          const remove = () => rearrange(listed(entries.toSpliced(index, 1)));
          return (
            <Field
              label={label}
              schema={member}
              path={[...path, key]}
              value={child}
              onChange={(next) => change(index, [key, next])}
              actions={[keyControl([key, child], index), <Remove label={label} onClick={remove} />]}
            />
          );
        })}
      </div>
      {(options.length === 0 || free.length > 0) && <Add noun={noun} onClick={add} />}
    </>
  );
}

/** Adding, moving and removing entries: their fields start afresh, and the focus follows. */
function useRearranging(path: Path, onChange: (value: unknown) => void) {
  const form = useForm();
  const [generation, setGeneration] = useState(0);
  const focused = useRef<Path>(undefined);
  useEffect(() => {
    if (focused.current) focusField(form.id, focused.current);
  }, [generation]);
  const rearrange = (value: unknown, entry?: string | number) => {
    focused.current = entry === undefined ? path : [...path, entry];
    setGeneration(generation + 1);
    onChange(value);
  };
  return { generation, rearrange };
}

function leafCount(value: unknown): number {
  const children: readonly unknown[] = Array.isArray(value)
    ? value
    : entriesOf(value).map(([, child]) => child);
  return children.reduce<number>((sum, child) => sum + leafCount(child), 0) || 1;
}

const Remove = ({ label, onClick }: { label: string; onClick: () => void }) => (
  <IconButton label={`Remove ${label}`} icon="×" onClick={onClick} />
);

const Add = ({ noun, onClick }: { noun: string; onClick: () => void }) => (
  <button type="button" class="small add" onClick={onClick}>
    Add {noun.toLowerCase()}
  </button>
);

function Fold(props: { id: string; title: string; isOpen: boolean; fold: () => void }) {
  const { title, isOpen, fold } = props;
  const id = `${props.id}:fold`;
  const toggle = () => {
    fold();
    // The button is made anew with the entry.
    requestAnimationFrame(() => document.getElementById(id)?.focus());
  };
  const verb = isOpen ? 'Hide' : 'Edit';
  return (
    <button type="button" class="small" id={id} aria-label={`${verb} ${title}`} onClick={toggle}>
      {verb}
    </button>
  );
}
