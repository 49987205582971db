import { InputError, type InputIssue, type Problem, unknownName } from '@maintopt/core';
import { readDocument, type SourceError } from '@maintopt/files';
import { suite, suiteNames } from '@maintopt/suites';
import { existsSync } from 'node:fs';
import { extname, isAbsolute, join, parse } from 'node:path';
import type { CampaignFile } from './campaign-file';

/** A problem as an entry of the campaign brings it, not yet checked. */
export interface ListedProblem {
  readonly entry: number;
  readonly name: string;
  /** Takes the place of a name that two problems share. */
  readonly longName: string;
  readonly problem: Problem;
  readonly bestKnown?: number;
  /** These two are present if it has a file of its own. */
  readonly file?: string;
  readonly blame?: (issues: readonly InputIssue[]) => SourceError;
}

/** The problems of the campaign's files and suites, in order and with unique names. */
export async function readProblems(
  entries: CampaignFile['problems'],
  folder: string,
): Promise<ListedProblem[]> {
  const listed: ListedProblem[] = [];
  for (const [index, entry] of entries.entries()) {
    listed.push(...(casesOf(entry, index) ?? [await fileOf(entry, index, folder)]));
  }
  return withUniqueNames(listed);
}

type Entry = CampaignFile['problems'][number];

function casesOf(name: Entry, entry: number): ListedProblem[] | undefined {
  if (typeof name !== 'string') return undefined;
  return suite(name)?.map(({ id, problem, best }) => ({
    entry,
    name: id,
    longName: `${name}/${id}`,
    problem,
    bestKnown: best,
  }));
}

async function fileOf(given: Entry, entry: number, folder: string): Promise<ListedProblem> {
  const { file, name, best }: Exclude<Entry, string> =
    typeof given === 'string' ? { file: given } : given;
  const path = isAbsolute(file) ? file : join(folder, file);
  if (!existsSync(path)) {
    const missing = `There is no file ${path}. Files are relative to the campaign's own.`;
    const maySuite = typeof given === 'string' && extname(file) === '';
    const message = maySuite ? `${unknownName('suite', file, suiteNames)} ${missing}` : missing;
    throw new InputError([{ path: ['problems', entry], message }]);
  }
  const document = await readDocument(path);
  return {
    entry,
    name: name ?? parse(file).name,
    longName: name ?? file,
    problem: document.value as Problem,
    bestKnown: best,
    file,
    blame: (issues) => document.blame(issues),
  };
}

function withUniqueNames(listed: readonly ListedProblem[]): ListedProblem[] {
  const uses = new Map<string, number>();
  for (const { name } of listed) uses.set(name, (uses.get(name) ?? 0) + 1);
  const taken = new Set<string>();
  return listed.map((each) => {
    const name = uses.get(each.name) === 1 ? each.name : each.longName;
    if (taken.has(name)) {
      const message = `${JSON.stringify(name)} is listed twice. Remove one, or give it a name of its own.`;
      throw new InputError([{ path: ['problems', each.entry], message }]);
    }
    taken.add(name);
    return { ...each, name };
  });
}
