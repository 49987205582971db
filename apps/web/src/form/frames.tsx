import type { InputIssue } from '@maintopt/core';
import type { ComponentChildren } from 'preact';
import { fieldId, type FieldProps, useForm, useIssues } from './context';
import { helpOf, unitIn } from './words';

export function Errors({ id, issues }: { id: string; issues: readonly InputIssue[] }) {
  if (issues.length === 0) return null;
  return (
    <p class="error" id={`${id}:error`}>
      {[...new Set(issues.map(({ message }) => message))].join(' ')}
    </p>
  );
}

export interface ControlAttributes {
  readonly id: string;
  readonly 'aria-describedby': string;
  readonly 'aria-invalid': boolean;
}

interface LabelledProps extends FieldProps {
  readonly control: (attributes: ControlAttributes) => ComponentChildren;
  /** Nothing has been typed, which is all that an error has to say. */
  readonly empty?: boolean;
  readonly note?: string;
  /** It needs a row to itself. */
  readonly wide?: boolean;
}

/** One control with its label, unit, help and errors. */
export function Labelled(props: LabelledProps) {
  const { label, schema, path, actions, control, empty, note, wide } = props;
  const form = useForm();
  const issues = useIssues(path);
  const id = fieldId(form.id, path);
  const unit = unitIn(schema.unit, form.units ?? {});
  const shown = empty && issues.length > 0 ? [{ path, message: 'Fill this in.' }] : issues;
  return (
    <div class={wide ? 'field wide' : 'field'}>
      <label for={id}>
        {label} {unit && <span class="unit">({unit})</span>}
      </label>
      <div class="control">
        {control({
          id,
          'aria-describedby': `${id}:error ${id}:help`,
          'aria-invalid': issues.length > 0,
        })}
        {actions}
      </div>
      <div class="remarks">
        <Errors id={id} issues={shown} />
        {note && <p class="note">{note}</p>}
        <p class="help" id={`${id}:help`}>
          {helpOf(schema)}
        </p>
      </div>
    </div>
  );
}

interface GroupProps extends FieldProps {
  readonly children?: ComponentChildren;
  /** Stands beside the title. */
  readonly chooser?: ComponentChildren;
  readonly issues: readonly InputIssue[];
}

/** Fields that belong together, under a title. */
export function Group(props: GroupProps) {
  const { label, schema, path, value, actions, chooser, issues, children } = props;
  const form = useForm();
  const id = fieldId(form.id, path);
  return (
    <div class="group" role="group" id={id} tabIndex={-1} aria-label={label}>
      <div class="group-head">
        <span class="group-title">{label}</span>
        {chooser}
        <span class="actions">{actions}</span>
      </div>
      <p class="help">{helpOf(schema)}</p>
      <Errors id={id} issues={issues} />
      {children}
      {form.addendum?.(path, value)}
    </div>
  );
}

export function IconButton(props: { label: string; icon: string; onClick: () => void }) {
  const { label, icon, onClick } = props;
  return (
    <button type="button" class="icon" aria-label={label} title={label} onClick={onClick}>
      {icon}
    </button>
  );
}
