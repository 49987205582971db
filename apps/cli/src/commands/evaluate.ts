import type { ProblemFlags } from '../flags';
import { interruptible } from '../interruptible';
import { openApplication } from '../open-application';
import { printResult } from '../print-result';
import { evaluateOptions } from '../run-options';
import { withProblem } from '../with-problem';

export function run(file: string, flags: ProblemFlags): Promise<void> {
  return withProblem(file, flags, async (problem) => {
    const app = openApplication();
    const checked = app.check(problem);
    const result = await interruptible((signal) =>
      app.evaluate(problem, undefined, { ...evaluateOptions(flags), signal }),
    );
    printResult(result, checked, flags);
  });
}
