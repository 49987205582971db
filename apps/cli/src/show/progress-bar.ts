import { SingleBar } from 'cli-progress';
import type { CheckedProblem, EventBus, ProgressEvent } from 'maintopt';
import { count, quantity } from '@maintopt/wording';
import { WIDTH, widthOf } from './layout';
import { plain } from './plain';
import { isTerminal } from './terminal';

const BAR_WIDTH = 16;
const SAVE_CURSOR = '\x1b7';

/**
 * Shows a bar on standard error while a run lasts, if that is a terminal. The event bus starts and
 * stops it; the function returned feeds it.
 */
export function progressBar(
  events: EventBus,
  problem: CheckedProblem,
): (event: ProgressEvent) => void {
  if (!isTerminal(process.stderr)) return () => undefined;
  let latest: ProgressEvent | undefined;
  const bar = new SingleBar({
    stream: process.stderr,
    format: () => progressLine(latest, problem, (process.stderr.columns || WIDTH) - 1),
    clearOnComplete: true,
    forceRedraw: true,
    // No mode of the terminal is changed, so none needs restoring however the process ends.
    linewrap: true,
    hideCursor: false,
    gracefulExit: false,
  });
  events.on('runStarted', () => bar.start(1, 0));
  // The bar ends by going back to a saved position, which must lie below any warning.
  events.on('warning', () => process.stderr.write(SAVE_CURSOR));
  events.on('runFinished', () => bar.stop());
  return (event) => {
    latest = event;
    bar.update(event.fraction);
  };
}

/** As much as fits, since a line that wraps cannot be drawn over. */
function progressLine(event: ProgressEvent | undefined, problem: CheckedProblem, room: number) {
  const fraction = event?.fraction ?? 0;
  const done = Math.round(BAR_WIDTH * fraction);
  const parts = [
    `${Math.floor(100 * fraction)} %`.padStart(5),
    '█'.repeat(done) + '░'.repeat(BAR_WIDTH - done),
    ...(event
      ? [event.solver, bestOf(event, problem), count(event.evaluations, 'evaluation')]
      : []),
  ];
  while (parts.length > 1 && widthOf(parts.join('  ')) > room) parts.pop();
  return plain(parts.join('  '));
}

function bestOf({ best }: ProgressEvent, { metrics, goal, units }: CheckedProblem): string {
  if (!best.feasible) return 'nothing feasible yet';
  return `best ${quantity(best.objective, metrics[goal.objective.metric], units)}`;
}
