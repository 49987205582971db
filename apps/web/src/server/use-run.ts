import type { Progress, ResponseOf, RunName, View } from '@maintopt/api';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ApiError, asApiError, type Call, call, run } from './client';

export interface Outcome<Name extends RunName> {
  readonly id: string;
  readonly name: Name;
  /** What it was asked, to tell whether it still matches the form. */
  readonly key: string;
  readonly result: ResponseOf<Name>;
  readonly view: View;
  readonly cancelled: boolean;
}

interface State<Name extends RunName> {
  /** Of the latest request. */
  readonly key?: string;
  readonly phase: 'idle' | 'running' | 'stopping' | 'drawing';
  readonly progress?: Progress;
  readonly error?: ApiError;
  /** The last one, which stays until another is there. */
  readonly outcome?: Outcome<Name>;
}

export interface Run<Name extends RunName> extends State<Name> {
  /** Drops the run in hand, if any, whose answer is then never shown. */
  readonly start: (name: Name, request: Call<Name>, key: string) => void;
  /** Asks for the best so far. Asking again gives up on that too. */
  readonly stop: () => void;
}

export function useRun<Name extends RunName>(): Run<Name> {
  const [state, setState] = useState<State<Name>>({ phase: 'idle' });
  const current = useRef<{ control: AbortController; id?: string; stopped?: true }>(undefined);
  useEffect(() => () => current.current?.control.abort(), []);
  const change = (next: Partial<State<Name>>) => setState((old) => ({ ...old, ...next }));

  const carryOut = async (name: Name, request: Call<Name>, key: string) => {
    current.current?.control.abort();
    current.current = { control: new AbortController() };
    const own = current.current;
    const { signal } = own.control;
    const update = (next: Partial<State<Name>>) => signal.aborted || change(next);
    update({ key, phase: 'running', progress: undefined, error: undefined });
    try {
      const result = await run(name, { ...request, signal }, (event) => {
        if (event.event === 'accepted') own.id = event.data.run;
        if (event.event === 'progress') update({ progress: event.data });
      });
      const { id = '', stopped = false } = own;
      update({ phase: 'drawing' });
      const view = await call('view', { id, signal });
      update({ phase: 'idle', outcome: { id, name, key, result, view, cancelled: stopped } });
    } catch (error) {
      update({ phase: 'idle', error: asApiError(error) });
    }
  };

  const stop = () => {
    const own = current.current;
    if (!own) return;
    const giveUp = () => {
      if (own.control.signal.aborted) return;
      own.control.abort();
      change({ phase: 'idle', error: new ApiError('stopped', 'Cancelled.') });
    };
    if (own.id === undefined || state.phase !== 'running') return giveUp();
    own.stopped = true;
    change({ phase: 'stopping' });
    call('stop', { id: own.id }).catch(giveUp);
  };

  return { ...state, start: (...given) => void carryOut(...given), stop };
}
