/** Times whole fleets in one process, from the table's file to the file of plans. */
import { InProcessExecutor } from '@maintopt/execution';
import { writeAtomically } from '@maintopt/files';
import { Fleet, fleetTask, openAssets } from '@maintopt/fleet';
import { createMaintopt, type Problem } from 'maintopt';

const app = createMaintopt();
const executor = new InProcessExecutor(
  app,
  new Map([['fleet', () => Promise.resolve({ run: fleetTask })]]),
);

/** The CPU seconds, of all threads, that the command spends once it has started up. */
export async function timeFleet(problem: Problem, file: string, out: string): Promise<number> {
  const started = process.cpuUsage();
  const table = await openAssets({ file }, {}, app, problem);
  const calendar = { period: 1, periods: 10 };
  const fleet = new Fleet(app, table, { problem, options: {}, calendar });
  await writeAtomically(out, fleet.csv(executor));
  const { assets, runs } = fleet.summary();
  const { user, system } = process.cpuUsage(started);
  if (assets.planned !== table.count || runs !== table.count)
    throw new Error('Assets were missed.');
  return (user + system) / 1e6;
}
