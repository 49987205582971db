import { z } from 'zod';
import { InputError, type InputIssue, type Path } from './input-error';
import { messageFor } from './messages';
import { closest, unknownName } from './suggest';

/** The keys that an object does allow, by the list of those that it did not. */
const allowedKeys = new WeakMap<readonly string[], string[]>();

function explain(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'unrecognized_keys' && issue.inst instanceof z.ZodObject) {
    allowedKeys.set(issue.keys, Object.keys(issue.inst.shape));
  }
  return messageFor(issue);
}

/** Checks a value against a schema, or throws an InputError whose paths begin with `at`. */
export function parseInput<T>(
  schema: z.ZodType<T>,
  value: unknown,
  at: Path = [],
  subject?: InputError['subject'],
): T {
  // Each schema runs a few times at most: compiling it would cost more than it saves.
  const parsed = schema.safeParse(value, { error: explain, jitless: true });
  if (parsed.success) return parsed.data;
  throw new InputError(flatten(parsed.error.issues, at), subject);
}

function flatten(issues: readonly z.core.$ZodIssue[], at: Path): InputIssue[] {
  const misspelt: InputIssue[] = [];
  const others: InputIssue[] = [];
  const meant = new Set<string>();
  for (const issue of issues) {
    const path = [...at, ...(issue.path as Path)];
    if (issue.code === 'unrecognized_keys') {
      const allowed = allowedKeys.get(issue.keys) ?? [];
      for (const key of issue.keys) {
        misspelt.push({ path: [...path, key], message: unknownName('key', key, allowed) });
        meant.add([...path, closest(key, allowed)].join('.'));
      }
    } else if (issue.code === 'invalid_union' && issue.errors.length > 0) {
      others.push(...flatten(likeliest(issue.errors), path));
    } else {
      others.push({ path, message: issue.message });
    }
  }
  // A misspelt key is one mistake: that the right one is missing need not be said too.
  return [...misspelt, ...others.filter(({ path }) => !meant.has(path.join('.')))];
}

/** Of a union's alternatives, the first for which the value was at least of the right kind. */
function likeliest(alternatives: readonly z.core.$ZodIssue[][]): z.core.$ZodIssue[] {
  const wrongKind = (issue: z.core.$ZodIssue) =>
    issue.code === 'invalid_type' && issue.path.length === 0;
  return alternatives.find((issues) => !issues.some(wrongKind)) ?? alternatives[0];
}
