import type { Path } from '@maintopt/core';
import { MAX_DEPTH, TOO_DEEP } from './limits';
import { locatedTree } from './located-tree';
import { refuse, shorten } from './source-error';
import { SourceText } from './source-text';

/** A value to put at a path, and the place to blame if that is wrong. */
export interface Assignment {
  readonly place: string;
  readonly path: readonly string[];
  readonly value: unknown;
}

/** A flag's value has no lines to point to. */
class FlagText extends SourceText {
  override place(): string {
    return this.name;
  }
}

/** Reads the `PATH=VALUE` given to a flag. The path is dotted, and the value is YAML. */
export function parseAssignment(flag: string, text: string): Assignment {
  const place = `${flag} ${shorten(text)}`;
  const equals = text.indexOf('=');
  if (equals < 0) refuse(place, 'There is no "=". Write the name, "=" and the value.');
  const path = text
    .slice(0, equals)
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.')
    .map((key) => key.trim());
  if (path.includes('')) refuse(place, 'A key is missing. Join keys with single dots.');
  if (path.includes('__proto__')) refuse(place, 'Unknown key "__proto__". Remove it.');
  if (path.length > MAX_DEPTH) refuse(place, TOO_DEEP);
  // An unset shell variable must not pass for null, which in a plan means never.
  const tree = locatedTree(new FlagText(place, text.slice(equals + 1)));
  if (!tree) refuse(place, 'There is no value after "=". Add one, or write null.');
  return { place, path, value: tree.value };
}

/** A copy with the assignments made, in order. What they do not touch is shared. */
export function assignAll(value: unknown, assignments: readonly Assignment[]): unknown {
  return assignments.reduce((whole, assignment) => assign(whole, assignment, 0), value);
}

function assign(target: unknown, assignment: Assignment, depth: number): unknown {
  const { place, path, value } = assignment;
  if (depth === path.length) return value;
  const key = path[depth];
  const fail = (message: string) => refuse(place, message, path.slice(0, depth));

  const holder = target ?? (key === '0' ? [] : {});
  if (typeof holder !== 'object') return fail(`Is a single value, so it has no "${shorten(key)}".`);
  if (!Array.isArray(holder)) {
    const old = Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined;
    const part = assign(old, assignment, depth + 1);
    if (old === undefined) return { ...holder, [key]: part };
    // A fleet does this for each asset, and a computed key in a literal is slow.
    const copy: Record<string, unknown> = { ...holder };
    copy[key] = part;
    return copy;
  }
  const list = [...(holder as unknown[])];
  if (!/^(0|[1-9]\d*)$/.test(key) || Number(key) > list.length) {
    const existing = list.length > 0 ? `an index from 0 to ${list.length - 1}, or ` : '';
    fail(`Is a list, with no entry "${shorten(key)}". Use ${existing}${list.length} to add one.`);
  }
  list[Number(key)] = assign(list[Number(key)], assignment, depth + 1);
  return list;
}

/** The last assignment that set this path, or something that holds it. */
export function lastAbove(assignments: readonly Assignment[], path: Path): Assignment | undefined {
  return assignments.findLast((assignment) => startsWith(path, assignment.path));
}

/** The last assignment that set something inside this path. */
export function lastBelow(assignments: readonly Assignment[], path: Path): Assignment | undefined {
  return assignments.findLast((assignment) => startsWith(assignment.path, path));
}

function startsWith(path: Path, start: Path): boolean {
  return start.length <= path.length && start.every((key, at) => `${key}` === `${path[at]}`);
}
