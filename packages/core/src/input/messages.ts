import { z } from 'zod';
import { quote, unknownName } from './suggest';

const KINDS: Readonly<Record<string, string>> = {
  number: 'a finite number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a mapping of keys to values',
  record: 'a mapping of keys to values',
};

/** What is wrong and how to fix it, in a planner's words rather than zod's. */
export function messageFor(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return wrongType(issue.expected, issue.input, issue.inst);
    case 'too_big':
      return outOfRange(issue, issue.inclusive ? 'at most' : 'less than', issue.maximum);
    case 'too_small':
      return outOfRange(issue, issue.inclusive ? 'at least' : 'more than', issue.minimum);
    case 'invalid_value':
      return unknownName('value', issue.input, issue.values.map(String));
    case 'invalid_union': {
      if (issue.discriminator === undefined || !Array.isArray(issue.options)) break;
      const given = (issue.input as Record<string, unknown>)[issue.discriminator];
      return unknownName(issue.discriminator, given, issue.options.map(String));
    }
  }
  return issue.input === undefined
    ? 'This is missing. Add it.'
    : `Cannot be ${quote(issue.input)}.`;
}

function wrongType(expected: string, input: unknown, schema: unknown): string {
  const kind = KINDS[expected] ?? expected;
  if (input === undefined) {
    const description = schema instanceof z.ZodType ? schema.description : undefined;
    return `This is missing. Add it, as ${kind}.${description ? ` ${description}` : ''}`;
  }
  return `Must be ${kind}, but is ${quote(input)}.${typeHint(expected, input)}`;
}

function typeHint(expected: string, input: unknown): string {
  if (expected === 'string') return typeof input === 'object' ? '' : ' Put it in quotes.';
  if (expected !== 'number' && expected !== 'int') return '';
  if (input === Infinity || /^(never|none|inf(inity)?)$/i.test(String(input))) {
    return ' Where "never" is allowed, write null.';
  }
  if (typeof input !== 'string') return '';
  if (/^[\d.]+\s*%$/.test(input)) return ` Write a fraction: ${parseFloat(input) / 100}.`;
  if (/^-?\d[\d.]*([,' _\u00a0\u202f]\d[\d.]*)+$/.test(input)) {
    return ' Write decimals with a point, and no thousands separator.';
  }
  return /\d/.test(input) ? ' Write the number alone, without quotes or a unit.' : '';
}

function outOfRange(
  { origin, input }: { origin: string; input?: unknown },
  relation: string,
  limit: number | bigint,
): string {
  if (origin === 'array' || origin === 'string') {
    const { length } = input as { length: number };
    const [one, many] = origin === 'array' ? ['entry', 'entries'] : ['character', 'characters'];
    return `Must have ${relation} ${limit} ${limit === 1 ? one : many}, but has ${length}.`;
  }
  const percent = limit === 1 && typeof input === 'number' && input > 1 && input <= 100;
  const hint = percent ? ` For ${input} %, write ${Number((input / 100).toPrecision(12))}.` : '';
  return `Must be ${relation} ${limit}, but is ${quote(input)}.${hint}`;
}
