import type { RunRecord } from '@maintopt/benchmark-report';
import type { Result } from '@maintopt/core';
import type { Outcome } from '@maintopt/execution';
import type { Run } from './campaign';
import type { JournalEntry } from './journal';

const LONGEST_ERROR = 500;

type Figures = Omit<RunRecord, 'problem' | 'solver' | 'seed'>;

/** What the journal keeps of a run. Nothing, if it was cancelled: it is still to be made. */
export function entryOf(run: Run, outcome: Outcome): JournalEntry | undefined {
  const { index, problem, solver, seed, job } = run;
  const entry = (figures: Figures, simulated = false) => ({
    index,
    simulated,
    record: { problem, solver, seed, ...figures },
  });
  switch (outcome.type) {
    case 'done':
      if (outcome.result.status === 'cancelled') return undefined;
      return entry(figuresOf(outcome.result), outcome.result.standardErrors !== undefined);
    case 'refused':
      return entry(mishap('failed', outcome.issues.map(({ message }) => message).join(' ')));
    case 'failed':
      return entry(mishap('failed', outcome.message));
    case 'timeout':
      return entry(mishap('timeout', `It did not end within ${job.timeout} s.`, job.timeout));
    case 'cancelled':
      return undefined;
  }
}

/** The metrics of a simulated result come from fresh random numbers; its trace does not. */
function figuresOf({ status, metrics, objective, evaluations, seconds, trace }: Result): Figures {
  const feasible = status !== 'infeasible';
  const best = metrics[objective.metric];
  return {
    status,
    best: feasible && Number.isFinite(best) ? best : null,
    feasible,
    evaluations,
    seconds,
    trace: trace.filter((gain) => Number.isFinite(gain.objective)),
  };
}

function mishap(status: 'failed' | 'timeout', message: string, seconds = 0): Figures {
  const error = message.length > LONGEST_ERROR ? `${message.slice(0, LONGEST_ERROR)}…` : message;
  return { status, best: null, feasible: false, evaluations: 0, seconds, trace: [], error };
}
