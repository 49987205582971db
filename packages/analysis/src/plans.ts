import { formatNumber } from '@maintopt/core';
import { isMapping } from './paths';

/** Reals that are closer than this share belong to one plan that has merely shifted. */
const SHIFT = 0.05;

/** Any policy's plan in one line: `inspections [2.238 trainee, 3.274 expert], replaceAt 12.09`. */
export function summaryOf(plan: unknown): string {
  if (!isMapping(plan)) return inWords(plan);
  const parts = Object.entries(plan).filter(([, value]) => value !== undefined);
  return parts.map(([key, value]) => `${key} ${inWords(value)}`).join(', ');
}

function inWords(value: unknown): string {
  if (value === null) return 'never';
  if (typeof value === 'number') return Number.isInteger(value) ? `${value}` : formatNumber(value);
  if (isMapping(value)) return `(${summaryOf(value)})`;
  if (!Array.isArray(value)) return `${value as string | boolean}`;
  const entry = (each: unknown) =>
    isMapping(each) ? Object.values(each).map(inWords).join(' ') : inWords(each);
  return value.length > 0 ? `[${value.map(entry).join(', ')}]` : 'none';
}

/** Whether two plans differ in anything discrete, or widely in a real number. */
export function plansDiffer(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') {
    if (Number.isInteger(a) && Number.isInteger(b)) return a !== b;
    return Math.abs(a - b) > SHIFT * Math.max(Math.abs(a), Math.abs(b));
  }
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a !== b;
  const [one, other] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...a, ...b }).some((key) => plansDiffer(one[key], other[key]));
}
