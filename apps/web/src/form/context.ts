import type { InputIssue, Path, Units } from '@maintopt/core';
import { type ComponentChildren, createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Schema } from './schema';

export interface FormSettings {
  /** Sets this form's fields apart from those of others on the page. */
  readonly id: string;
  /** Where references lead. */
  readonly root: Schema;
  readonly issues: readonly InputIssue[];
  readonly units?: Units;
  /** The id of a datalist with the names that a text may refer to. */
  readonly names?: string;
  /** More to show in the group at a path, such as a preview. */
  readonly addendum?: (path: Path, value: unknown) => ComponentChildren;
}

export interface FieldProps {
  readonly label: string;
  readonly schema: Schema;
  readonly path: Path;
  readonly value: unknown;
  readonly optional?: boolean;
  /** `undefined` takes the value out. */
  readonly onChange: (value: unknown) => void;
  /** Buttons that act on the whole field. */
  readonly actions?: ComponentChildren;
}

export const Form = createContext<FormSettings>({ id: '', root: {}, issues: [] });

export const useForm = () => useContext(Form);

export const fieldId = (form: string, path: Path) =>
  [form, ...path].map((step) => encodeURIComponent(step)).join('.');

export const startsWith = (path: Path, start: Path) =>
  start.every((step, index) => `${step}` === `${path[index]}`);

/** The issues at or under a path, but for those that one of these children shows. */
export function useIssues(path: Path, children: Path = []): readonly InputIssue[] {
  return useForm().issues.filter(
    (issue) =>
      startsWith(issue.path, path) &&
      !children.some((child) => startsWith(issue.path, [...path, child])),
  );
}

/** Moves to the field at a path, or else to the nearest group around it. */
export function focusField(form: string, path: Path): void {
  const element = document.getElementById(fieldId(form, path));
  if (!element) return path.length > 0 ? focusField(form, path.slice(0, -1)) : undefined;
  element.closest('details')?.setAttribute('open', '');
  const control = element.querySelector<HTMLElement>('input:enabled, select, textarea');
  (control ?? element).focus();
}
