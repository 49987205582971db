import { formatNumber, type Result } from '@maintopt/core';
import { distinctDigits } from './figures';
import type { TextTable } from './table';

type Described = Pick<Result, 'instructions' | 'plan' | 'units'>;

/** What to do and when: the policy's instructions, or else the plan's own keys, with no header. */
export function planTable({ instructions, plan, units }: Described): TextTable {
  if (instructions.length === 0) return { header: [], rows: keyRows(plan) };
  const ages = instructions.flatMap(({ when }) => (typeof when === 'number' ? when : []));
  const digits = distinctDigits(ages);
  const unit = units.time && ages.length > 0 ? ` (${units.time})` : '';
  const anyWho = instructions.some(({ who }) => who);
  return {
    header: [
      `${ages.length === instructions.length ? 'At age' : 'When'}${unit}`,
      'Action',
      ...(anyWho ? ['Who'] : []),
    ],
    rows: instructions.map(({ when, action, who = '' }) => [
      typeof when === 'number' ? formatNumber(when, digits) : when,
      action,
      ...(anyWho ? [who] : []),
    ]),
  };
}

function keyRows(plan: unknown): string[][] {
  const digits = distinctDigits(numbersIn(plan));
  const inWords = (value: unknown): string => {
    if (value === null) return 'never';
    if (typeof value === 'number') {
      return Number.isInteger(value) ? String(value) : formatNumber(value, digits);
    }
    if (typeof value !== 'object') return `${value as string | boolean}`;
    if (Array.isArray(value)) return value.map(inWords).join(', ') || 'none';
    const pairs = Object.entries(value).map(([key, each]) => `${key} ${inWords(each)}`);
    return `(${pairs.join(', ')})`;
  };
  const entries = typeof plan === 'object' && plan ? Object.entries(plan) : [['plan', plan]];
  return entries.map(([key, value]) => [String(key), inWords(value)]);
}

function numbersIn(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(numbersIn) : [];
}
