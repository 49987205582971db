import { type MetricLabels, openApiDocument } from '@maintopt/api';
import { type CheckedProblem, type Problem, unknownName } from '@maintopt/core';
import { LocatedDocument, readText } from '@maintopt/files';
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ApiError } from '../api-error';
import type { Call } from './request';

export function catalog({ app, site: { version, limits } }: Call) {
  return { version, ...app.list(), solvers: app.solvers(), limits };
}

export function policy({ app, id = '' }: Call) {
  const { policies } = app.list();
  const entry = policies.find((each) => each.id === id);
  if (!entry) {
    const known = policies.map((each) => each.id);
    throw new ApiError('not-found', unknownName('policy', id, known));
  }
  const example = app.example(id);
  return { ...entry, schema: app.schema(id), example, metrics: labelsOf(app.check(example)) };
}

export function labelsOf({ metrics }: CheckedProblem): MetricLabels {
  return Object.fromEntries(
    Object.entries(metrics).map(([name, { label, unit, partOf }]) => [
      name,
      { label, unit, partOf },
    ]),
  );
}

export async function examples({ site }: Call) {
  // A build may stand without the rest of the package.
  const names = existsSync(site.examples) ? readdirSync(site.examples).sort() : [];
  const read = async (name: string) => {
    const source = await readText(join(site.examples, name), site.limits.bodyMegabytes);
    const comment = /^(#.*\n)*/.exec(source.text)?.[0] ?? '';
    return {
      id: basename(name, '.yaml'),
      description: comment.replace(/^# */gm, '').trim().replaceAll('\n', ' '),
      problem: LocatedDocument.parse(source).value as Problem,
    };
  };
  return { examples: await Promise.all(names.filter((name) => name.endsWith('.yaml')).map(read)) };
}

export const openApi = ({ site }: Call) => openApiDocument(site.version);
