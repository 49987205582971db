import { SourceError, writeAtomically, writeError } from '@maintopt/files';
import { Fleet, type FleetSummary, openAssets } from '@maintopt/fleet';
import { tableOptionsOf } from '@maintopt/tables';
import { rename } from 'node:fs/promises';
import { format, parse } from 'node:path';
import { EXIT } from '../exit-status';
import type { FleetFlags } from '../fleet-flags';
import { interruptible } from '../interruptible';
import { openApplication } from '../open-application';
import { openExecutor } from '../open-executor';
import { checkOutputPath } from '../output-path';
import { solveOptions } from '../run-options';
import { fleetLines, issueLines } from '../show/fleet';
import { printNotice } from '../show/notice';
import { runsBar } from '../show/runs-bar';
import { printJson, printLines } from '../show/terminal';
import { fittedKey, withProblem } from '../with-problem';

export function run(file: string, assets: string, flags: FleetFlags): Promise<void> {
  if (file === '-' && assets === '-') {
    const message = 'Only one of PROBLEM and ASSETS can come from standard input.';
    throw new SourceError([{ place: 'maintopt', message }]);
  }
  const options = solveOptions(flags);
  const reading = tableOptionsOf(flags);
  return withProblem(file, flags, async (problem, { fitted, files }) => {
    await checkOutput(flags.out, [file, assets, ...files, ...(flags.plugin ?? [])]);
    const app = openApplication();
    // Each asset's warnings go in its own row.
    app.events.off('warning');
    // What the problem or the flags get wrong is said once, and not for every asset.
    await app.solve(problem, { ...options, signal: AbortSignal.abort() });
    const table = await openAssets({ file: assets }, reading, app, problem);
    for (const note of table.notes) printNotice(`${table.name}: ${note}`);

    const fleet = new Fleet(app, table, { problem, options, calendar: calendarOf(flags) });
    const executor = await openExecutor(flags, app, table.count);
    const hide = runsBar(table.count, () => fleet.done, 'assets');
    const out = await interruptible((signal) => save(fleet, fleet.csv(executor, signal), flags.out))
      .finally(hide)
      .finally(() => executor.close());

    const summary = fleet.summary();
    if (flags.json) printJson({ ...summary, out, ...fittedKey(fitted) });
    else printLines(fleetLines(summary, out));
    issueLines(summary, table.name, out).forEach(printNotice);
    if (!summary.complete) {
      printNotice(
        `Interrupted: ${out} has the first ${summary.assets.rows} of ${table.count} rows.`,
      );
    }
    process.exitCode = statusOf(summary);
  });
}

const calendarOf = ({ period, periods }: FleetFlags) => ({ period, periods });

function partialOf(out: string): string {
  const { dir, name, ext } = parse(out);
  return format({ dir, name: `${name}.partial`, ext });
}

async function checkOutput(out: string, inputs: readonly string[]): Promise<void> {
  const place = `--out ${out}`.trimEnd();
  await checkOutputPath(place, out, inputs, 'plans.csv');
  if (/^-?$|[\\/]$|\.(xlsx?|ods|tsv|json|ya?ml|html?)$/i.test(out)) {
    const message = 'The plans are written as CSV. Name a file such as plans.csv.';
    throw new SourceError([{ place, message }]);
  }
  await checkOutputPath(`${place}, if interrupted`, partialOf(out), inputs, 'plans.csv');
}

/** Gives the file's name. Part of a fleet must not take the place of an earlier, whole one. */
async function save(fleet: Fleet, csv: AsyncIterable<string>, out: string): Promise<string> {
  const draft = `${out}.${process.pid}.tmp`;
  await writeAtomically(draft, csv);
  const file = fleet.summary().complete ? out : partialOf(out);
  await rename(draft, file).catch((error: unknown) => {
    throw writeError(file, error);
  });
  return file;
}

function statusOf({ complete, assets }: FleetSummary): number {
  if (!complete) return EXIT.interrupted;
  if (assets.bad > 0) return EXIT.badInput;
  return assets.infeasible > 0 ? EXIT.infeasible : EXIT.done;
}
