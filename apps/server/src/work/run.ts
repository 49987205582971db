import type { Progress } from '@maintopt/api';
import { serialize } from 'node:v8';
import type { Success } from '../order';
import type { Kept } from './kept';
import type { Call } from './request';

const PROGRESS_MILLISECONDS = 100;

export interface Run extends Omit<Call, 'onProgress'> {
  /** Aborted by a stop, by a client that leaves, and at the server's time limit. */
  readonly signal: AbortSignal;
  readonly tell: (progress: Omit<Progress, 'seconds'>) => void;
  /** Adds a warning to what the time limit cut short. */
  readonly explained: <T extends Finding>(finding: T) => T;
}

interface Finding {
  readonly status: string;
  readonly warnings: readonly string[];
}

/**
 * Gives some work its time limit and its progress. The limit is a signal, not the option
 * `timeLimit`: a search paces itself by that, and would differ from the command's.
 */
export function run(work: (run: Run) => Promise<{ response: unknown; kept: Kept }>) {
  return async (call: Call): Promise<Success> => {
    const { runSeconds } = call.site.limits;
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), 1000 * runSeconds);
    const warning = `The server's time limit of ${runSeconds} s ended this run. This is its best so far.`;
    const started = performance.now();
    let told = -Infinity;
    try {
      const { response, kept } = await work({
        ...call,
        signal: call.signal ? AbortSignal.any([call.signal, late.signal]) : late.signal,
        tell(progress) {
          const now = performance.now();
          if (now - told < PROGRESS_MILLISECONDS) return;
          told = now;
          call.onProgress?.({ ...progress, seconds: (now - started) / 1000 });
        },
        explained: (finding) =>
          late.signal.aborted ? { ...finding, warnings: [...finding.warnings, warning] } : finding,
      });
      // Unlike JSON, this keeps an infinite metric.
      return { text: JSON.stringify(response), kept: serialize(kept) };
    } finally {
      clearTimeout(timer);
    }
  };
}
