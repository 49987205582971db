import { useState } from 'preact/hooks';
import { useRun } from '../server/use-run';

/** A table of records, and the draft of the options with which to read and fit it. */
export interface Records {
  /** Tells one choice of a file from the next. */
  readonly serial: number;
  readonly name: string;
  readonly bytes: ArrayBuffer;
  readonly options?: unknown;
}

/** It outlives a change of policy, since one fit may serve several. */
export function useFit() {
  const [records, setRecords] = useState<Records>();
  return { records, setRecords, run: useRun<'fit'>() };
}

export type Fit = ReturnType<typeof useFit>;
