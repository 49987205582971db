import { formatNumber, type Instruction, type Result } from 'maintopt';
import { distinctDigits } from './figures';
import { type Row, table, widest } from './layout';

/** What to do and when: the policy's instructions, or else the plan's own keys. */
export function planLines({ instructions, plan, units }: Result): string[] {
  if (instructions.length === 0) return table(keyRows(plan), ['left', 'left'], 1);
  const whens = whenTexts(instructions);
  const allAges = instructions.every(({ when }) => typeof when === 'number');
  const anyAge = instructions.some(({ when }) => typeof when === 'number');
  const unit = units.time && anyAge ? ` (${units.time})` : '';
  const anyWho = instructions.some(({ who }) => who);
  const rows = [
    [`${allAges ? 'At age' : 'When'}${unit}`, 'Action', anyWho ? 'Who' : ''],
    ...instructions.map(({ action, who = '' }, index) => [whens[index], action, who]),
  ];
  const widths = rows[0].map((_, column) => widest(rows.map((row) => row[column])));
  return table(rows, ['left', 'left', 'left'], widths.indexOf(Math.max(...widths)));
}

/** Ages have their decimal points in line. */
function whenTexts(instructions: readonly Instruction[]): string[] {
  const ages = instructions.flatMap(({ when }) => (typeof when === 'number' ? when : []));
  const digits = distinctDigits(ages);
  const whole = (age: number) => formatNumber(age, digits).split('.')[0];
  const width = widest(ages.map(whole));
  return instructions.map(({ when }) =>
    typeof when === 'number'
      ? ' '.repeat(width - whole(when).length) + formatNumber(when, digits)
      : when,
  );
}

function keyRows(plan: unknown): Row[] {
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
