import { WIDTH } from './layout';
import { CLEAR_LINE, isTerminal } from './terminal';

const BAR_WIDTH = 16;
const REDRAW_MILLISECONDS = 200;

/**
 * Shows how many of some runs are finished, on standard error if that is a terminal, until the
 * function returned is called.
 */
export function runsBar(
  total: number | (() => number),
  finished: () => number,
  what = 'runs',
): () => void {
  if (!isTerminal(process.stderr)) return () => undefined;
  const [before, started] = [finished(), performance.now()];
  const draw = () => {
    const [done, runs] = [finished(), typeof total === 'number' ? total : total()];
    const secondsEach = (performance.now() - started) / 1000 / (done - before);
    const line = runsLine(done, runs, secondsEach * (runs - done), what);
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || WIDTH) - 1));
  };
  const timer = setInterval(draw, REDRAW_MILLISECONDS);
  return () => {
    clearInterval(timer);
    process.stderr.write(CLEAR_LINE);
  };
}

function runsLine(done: number, runs: number, secondsLeft: number, what: string): string {
  const filled = Math.round((BAR_WIDTH * done) / runs);
  return [
    `${Math.floor((100 * done) / runs)} %`.padStart(5),
    '█'.repeat(filled) + '░'.repeat(BAR_WIDTH - filled),
    `${done} of ${runs} ${what}`,
    ...(Number.isFinite(secondsLeft) ? [`about ${duration(secondsLeft)} left`] : []),
  ].join('  ');
}

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}
