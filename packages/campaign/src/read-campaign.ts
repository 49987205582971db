import {
  InputError,
  type InputIssue,
  type Maintopt,
  parseInput,
  type Path,
  PluginError,
} from '@maintopt/core';
import { readDocument } from '@maintopt/files';
import { dirname, parse } from 'node:path';
import {
  type Campaign,
  type CampaignProblem,
  type CampaignSolver,
  countRuns,
  runAt,
} from './campaign';
import { type CampaignFile, campaignSchema, MAX_RUNS } from './campaign-file';
import { type ListedProblem, readProblems } from './read-problems';

/** Reads a campaign and all that it names, and checks them before any run. Throws a SourceError. */
export async function readCampaign(file: string, app: Maintopt): Promise<Campaign> {
  const document = await readDocument(file);
  try {
    const stated = parseInput(campaignSchema, document.value);
    const listed = await readProblems(stated.problems, dirname(file));
    const { maxEvaluations, evaluator, replications, seeds, timeout } = stated;
    const campaign: Campaign = {
      name: stated.name ?? (file === '-' ? 'campaign' : parse(file).name),
      problems: listed.map((each) => checkProblem(each, app)),
      solvers: solversOf(stated.solvers),
      seeds,
      terms: { maxEvaluations, evaluator, replications },
      timeout,
      inputs: [
        { file: file === '-' ? 'campaign.yaml' : parse(file).base, value: document.value },
        ...listed.flatMap(({ file, problem }) => (file ? { file, value: problem } : [])),
      ],
    };
    checkCount(campaign);
    checkPairs(campaign, listed, app);
    return campaign;
  } catch (error) {
    throw isInFile(error) ? document.blame(error.issues) : error;
  }
}

/** The fault of a plugin has no place in a file. */
function isInFile(error: unknown): error is InputError {
  return error instanceof InputError && !(error instanceof PluginError);
}

function checkProblem(listed: ListedProblem, app: Maintopt): CampaignProblem {
  const { name, problem, bestKnown } = listed;
  try {
    return { name, problem, bestKnown, ...app.check(problem).goal.objective };
  } catch (error) {
    throw isInFile(error) ? blamed(listed, error) : error;
  }
}

function blamed({ blame, entry, name }: ListedProblem, { issues, message }: InputError): Error {
  const path = ['problems', entry];
  return blame?.(issues) ?? new InputError([{ path, message: `In ${name}: ${message}` }]);
}

function solversOf(entries: CampaignFile['solvers']): CampaignSolver[] {
  const solvers = entries.map((entry) =>
    typeof entry === 'string'
      ? { name: entry, id: entry, options: {} }
      : { name: entry.name ?? entry.id, id: entry.id, options: entry.options ?? {} },
  );
  const names = solvers.map(({ name }) => name);
  const repeat = names.findIndex((name, index) => names.indexOf(name) < index);
  if (repeat < 0) return solvers;
  const message = `${JSON.stringify(names[repeat])} is listed twice. Tell them apart: { id, name, options }.`;
  throw new InputError([{ path: ['solvers', repeat], message }]);
}

function checkCount(campaign: Campaign): void {
  const runs = countRuns(campaign);
  if (runs <= MAX_RUNS) return;
  const message = `This makes ${runs} runs, and the limit is ${MAX_RUNS}. Take fewer seeds, or split the campaign.`;
  throw new InputError([{ path: ['seeds'], message }]);
}

/** Each fault is told once, with the first problem on which it shows. */
function checkPairs(campaign: Campaign, listed: readonly ListedProblem[], app: Maintopt): void {
  const known = new Set(app.list().solvers.map(({ id }) => id));
  const found = new Map<string, InputIssue>();
  for (let pair = 0; pair < listed.length * campaign.solvers.length; pair++) {
    const source = listed[Math.floor(pair / campaign.solvers.length)];
    const solver = pair % campaign.solvers.length;
    const refusal = refusalOf(campaign, pair, app);
    if (refusal?.subject === 'problem') throw blamed(source, refusal);
    for (const issue of refusal?.issues ?? []) {
      const path = placeOf(issue.path, solver);
      const key = `${path.join('.')} ${issue.message}`;
      const ofPair =
        issue.path[0] === 'evaluator' ||
        (issue.path[0] === 'solver' && known.has(campaign.solvers[solver].id));
      const message = ofPair ? `On ${source.name}: ${issue.message}` : issue.message;
      if (!found.has(key)) found.set(key, { path, message });
    }
  }
  if (found.size > 0) throw new InputError([...found.values()]);
}

/** A run is refused as it is subscribed to, and starts its work only after that. */
function refusalOf(campaign: Campaign, pair: number, app: Maintopt): InputError | undefined {
  const { problem, options } = runAt(campaign, pair * campaign.seeds).job;
  let refusal: unknown;
  app
    .run(problem, options)
    .subscribe({ error: (error: unknown) => (refusal = error) })
    .unsubscribe();
  // Any other error is for the runs to record.
  return isInFile(refusal) ? refusal : undefined;
}

/** Where an option of a run stands in the campaign file. */
function placeOf(path: Path, solver: number): Path {
  if (path[0] === 'solver') return ['solvers', solver];
  return path[0] === 'options' ? ['solvers', solver, ...path] : path;
}
