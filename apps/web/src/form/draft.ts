/**
 * A draft is a problem being edited: JSON, in which two kinds of node keep what JSON cannot, so
 * that it can be stored and shown again exactly as it was typed.
 */
import type { InputIssue, Path } from '@maintopt/core';
import { readNumber, type Reading } from './read-number';

/** The text of a field, which may not be a value yet. */
export interface Typed {
  readonly $text: string;
  readonly as: 'number' | 'json';
}

export type Entry = readonly [string, unknown];

/** A mapping whose keys are being typed: they keep their order, and may repeat. */
interface Listed {
  readonly $entries: readonly Entry[];
}

export const typed = ($text: string, as: Typed['as'] = 'number'): Typed => ({ $text, as });
export const listed = ($entries: readonly Entry[]): Listed => ({ $entries });

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isTyped = (value: unknown): value is Typed =>
  isObject(value) && typeof value.$text === 'string';

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !isTyped(value);

const isListed = (value: unknown): value is Listed =>
  isObject(value) && Array.isArray(value.$entries);

export function entriesOf(value: unknown): readonly Entry[] {
  if (isListed(value)) return value.$entries;
  return isMapping(value) ? Object.entries(value) : [];
}

export function childrenOf(value: unknown): readonly (readonly [string | number, unknown])[] {
  return Array.isArray(value) ? [...value.entries()] : entriesOf(value);
}

export function valueAt(draft: unknown, path: Path): unknown {
  return path.reduce(childOf, draft);
}

function childOf(value: unknown, key: string | number): unknown {
  if (Array.isArray(value)) return typeof key === 'number' ? value[key] : undefined;
  if (isListed(value)) return value.$entries.find(([name]) => name === key)?.[1];
  return isMapping(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

/** A copy with one value changed. `undefined` removes a key. */
export function withValue(draft: unknown, path: Path, value: unknown): unknown {
  if (path.length === 0) return value;
  const [key, ...rest] = path;
  const child = withValue(valueAt(draft, [key]), rest, value);
  if (Array.isArray(draft)) return draft.with(Number(key), child);
  const entries = new Map(entriesOf(draft)).set(`${key}`, child);
  if (child === undefined) entries.delete(`${key}`);
  return Object.fromEntries(entries);
}

export interface Settled {
  readonly value: unknown;
  /** What cannot be read. While there is any, the value is not what the user means. */
  readonly issues: readonly InputIssue[];
}

/** The JSON that a draft stands for. An empty field leaves its key out. */
export function settle(draft: unknown): Settled {
  const issues: InputIssue[] = [];

  const member = (value: unknown, path: Path) => {
    const settled = visit(value, path);
    if (settled === undefined) issues.push({ path, message: 'Fill this in, or remove it.' });
    return settled ?? null;
  };

  const visit = (value: unknown, path: Path): unknown => {
    if (isTyped(value)) {
      if (value.$text.trim() === '') return undefined;
      const reading = value.as === 'json' ? readJson(value.$text) : readNumber(value.$text);
      if ('value' in reading) return reading.value;
      issues.push({ path, message: reading.message });
      return value.$text;
    }
    if (Array.isArray(value)) return value.map((item, at) => member(item, [...path, at]));
    if (!isMapping(value)) return value;

    const settled = new Map<string, unknown>();
    for (const [key, child] of entriesOf(value)) {
      const place = [...path, key];
      if (key === '') issues.push({ path: place, message: 'Give this a name, or remove it.' });
      if (settled.has(key)) issues.push({ path: place, message: 'This name stands twice.' });
      settled.set(key, isListed(value) ? member(child, place) : visit(child, place));
    }
    return Object.fromEntries([...settled].filter(([, child]) => child !== undefined));
  };

  return { value: visit(draft, []), issues };
}

function readJson(text: string): Reading<unknown> {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return { message: 'Write JSON, such as 2.5, "text" or [1, 2].' };
  }
}
