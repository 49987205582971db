import { formatNumber } from '../../format-number';
import type { RunnerUp } from '../result';

const MOST_NAMED = 3;
const LONGEST_NAME = 160;

/** The note that names the plans which the simulation could not tell from the result's. */
export function runnersUpNotes(plan: unknown, runnersUp: readonly RunnerUp[]): string[] {
  const { length } = runnersUp;
  if (length === 0) return [];
  const names = runnersUp.slice(0, MOST_NAMED).map((other) => nameOf(other.plan, plan));
  if (length > MOST_NAMED) names.push(`and ${length - MOST_NAMED} more`);
  const widest = Math.max(...runnersUp.map(({ gapInterval }) => gapInterval[1]));
  const others = length === 1 ? 'another' : `${length} others`;
  const bound = widest < Infinity ? `, at most ${formatNumber(100 * widest, 2)} % worse` : '';
  return [`The simulation cannot tell this plan from ${others}${bound}: ${names.join('; ')}.`];
}

/** A plan by the keys in which it differs from the winner. */
function nameOf(plan: unknown, winner: unknown): string {
  const differs = ([key, value]: [string, unknown]) =>
    spell(value) !== spell((winner as Record<string, unknown>)[key]);
  const name = isRecord(plan) ? spellEntries(Object.entries(plan).filter(differs)) : spell(plan);
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}...` : name;
}

function spell(value: unknown): string {
  if (value === null) return 'never';
  if (typeof value === 'number') return String(Number(formatNumber(value)));
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`;
  if (isRecord(value)) return `(${Object.values(value).map(spell).join(' ')})`;
  return typeof value === 'string' ? value : JSON.stringify(value);
}

const spellEntries = (entries: [string, unknown][]) =>
  entries.map(([key, value]) => `${key} ${spell(value)}`).join(', ');

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
