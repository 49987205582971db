import { valueAt } from '@maintopt/analysis';
import { tableOptions } from '@maintopt/tables';
import { InputError, type InputIssue, type Maintopt, parseInput } from '@maintopt/core';
import { z } from 'zod';

const MAX_REFERENCES = 50;
const { shape } = tableOptions;
const listed = (value: unknown) => (typeof value === 'string' ? [value] : value);

/** The fit checks its own options. The table's are as lenient as their flags. */
const referenceSchema = tableOptions.extend({
  records: z.string().min(1),
  distribution: z.string().optional(),
  delay: z.string().optional(),
  falseNegative: z.number().optional(),
  /** That of a mixture's component. */
  weight: z.number().optional(),
  sheet: z
    .preprocess((name) => (typeof name === 'number' ? `${name}` : name), shape.sheet)
    .optional(),
  column: z.preprocess(listed, shape.column).optional(),
  meaning: z.preprocess(listed, shape.meaning).optional(),
});

/** Records in the place of a lifetime. */
export type Reference = z.output<typeof referenceSchema> & { readonly path: readonly string[] };

export function refuseAt(path: readonly string[], message: string): never {
  throw new InputError([{ path, message }]);
}

/** Of the mappings with a key `records`, those that stand where the policy wants a lifetime. */
export function referencesIn(
  app: Maintopt,
  problem: unknown,
  paths: readonly string[][],
): Reference[] {
  const faulted = new Set(issuesOf(app, problem).map(({ path }) => path.join('.')));
  const isFaulted = (path: readonly string[], key: string) => faulted.has([...path, key].join('.'));
  const references = paths.flatMap((path) => {
    const typed = valueAt(problem, [...path, 'type']) !== undefined;
    if (typed && isFaulted(path, 'records')) {
      refuseAt(
        [...path, 'type'],
        'Beside records, name the kind of lifetime with "distribution", and give none of its parameters.',
      );
    }
    if (!isFaulted(path, 'type')) return [];
    return { ...parseInput(referenceSchema, valueAt(problem, path), path), path };
  });
  const excess = references.at(MAX_REFERENCES);
  if (excess)
    refuseAt(excess.path, `A problem may name records in at most ${MAX_REFERENCES} places.`);
  return references;
}

function issuesOf(app: Maintopt, problem: unknown): readonly InputIssue[] {
  try {
    app.check(problem);
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.issues;
    throw error;
  }
}
