import type { Units } from '@maintopt/core';
import { kindOf, type Schema, tagsOf } from './schema';

const NULL_MEANING = /[;.,]? *\(?\bnull: ([^.)]+)\)?/;

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** `timeToDefect` as "Time to defect". */
export function wordsOf(key: string): string {
  const spaced = key.replace(/(?<=[a-z\d])[A-Z](?![A-Z])/g, (first) => ` ${first.toLowerCase()}`);
  return capitalised(spaced.replace(/[-_]/g, ' '));
}

/** What to call an entry of a list: "Team" in "Teams". */
export function singular(label: string): string {
  if (/(series|species)$/i.test(label)) return 'Entry';
  if (/[^aeiou]ies$/.test(label)) return `${label.slice(0, -3)}y`;
  return /[^sui]s$/.test(label) ? label.slice(0, -1) : 'Entry';
}

/** A schema's unit, such as `cost/time`, in the problem's own words. */
export function unitIn(unit: string | undefined, units: Units): string {
  if (!unit || unit === 'probability' || unit === 'count') return '';
  const named = (word: string) => units[word as keyof Units] || word;
  return unit.replace(/^1\//, 'per ').replace(/\b(time|cost)\b/g, named);
}

/** A description, less what it says of `null`, which the form offers by its meaning. */
export const helpOf = ({ description }: Schema) => description?.replace(NULL_MEANING, '');

export function optionLabel(option: Schema, union: Schema): string {
  if (option.title) return option.title;
  if (option.const === null) {
    const usual = union.unit === 'time' ? 'never' : 'none';
    return capitalised(NULL_MEANING.exec(union.description ?? '')?.[1] ?? usual);
  }
  const kind = kindOf(option);
  if (kind === 'constant') return constantLabel(option.const);
  if (kind === 'object') {
    const tags = tagsOf(option).map(([, tag]) => constantLabel(tag.const));
    return tags.join(', ') || wordsOf(Object.keys(option.properties ?? {}).join(', '));
  }
  const names = { string: 'Text', boolean: 'Yes or no', array: 'List', record: 'Named values' };
  return { ...names, number: 'One number', any: 'JSON' }[kind];
}

function constantLabel(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'string' ? capitalised(value) : JSON.stringify(value);
}
