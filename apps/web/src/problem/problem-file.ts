import type { Catalog, Issue } from '@maintopt/api';
import type { Problem } from '@maintopt/core';
import { settle } from '../form/draft';
import { ApiError, call } from '../server/client';
import { bytesOf, save } from '../ui/files';

/** The problem in a file. It may have errors, which are for the form to show, but has a policy. */
export async function openProblem(file: File, { policies, limits }: Catalog): Promise<Problem> {
  const body = await bytesOf(file, limits.bodyMegabytes);
  const { problem, issues } = await call('parse', { body, query: { name: file.name } });
  if (problem && policies.some(({ id }) => id === problem.policy)) return problem;
  throw new ApiError('invalid', `${file.name} is not a problem file.`, issues);
}

export const placeInFile = ({ place, path }: Issue) =>
  [place, path.slice(1).join('.')].filter(Boolean).join(': ');

/** Saves a draft, valid or not, as YAML; or without a server as JSON, which reads as well. */
export async function saveProblem(draft: unknown, fileName: string): Promise<void> {
  const problem = settle(draft).value as Problem;
  const stem = fileName.replace(/\.(ya?ml|json)$/i, '');
  const asJson = () => new File([`${JSON.stringify(problem, null, 2)}\n`], `${stem}.json`);
  const asYaml = ({ text }: { text: string }) => new File([text], `${stem}.yaml`);
  save(await call('format', { body: { problem } }).then(asYaml, asJson));
}
