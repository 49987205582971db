import type { ProblemFlags } from '../flags';
import { openApplication } from '../open-application';
import { historyLines } from '../show/history';
import { printJson, printLines } from '../show/terminal';
import { withProblem } from '../with-problem';

export async function run(file: string, flags: ProblemFlags): Promise<void> {
  const history = await withProblem(file, flags, (problem) =>
    Promise.resolve(openApplication().history(problem, undefined, { seed: flags.seed })),
  );
  if (flags.json) printJson(history);
  else printLines(historyLines(history));
}
