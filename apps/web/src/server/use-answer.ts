import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { type ApiError, asApiError } from './client';

/** Goes up when it is worth asking again: the server may be back, or there is a new token. */
export const Attempt = createContext(0);

export interface Answer<Value> {
  /** The question that was answered, which is not the latest until `fresh`. */
  readonly key?: string;
  readonly fresh: boolean;
  readonly value?: Value;
  readonly error?: ApiError;
}

/** The answer to a question that changes with `key`. An earlier question's is never taken. */
export function useAnswer<Value>(
  key: string | undefined,
  ask: (signal: AbortSignal) => Promise<Value>,
  delay = 0,
): Answer<Value> {
  const attempt = useContext(Attempt);
  const [answer, setAnswer] = useState<Omit<Answer<Value>, 'fresh'>>({});
  useEffect(() => {
    if (key === undefined) return undefined;
    const control = new AbortController();
    const take = (next: typeof answer) => control.signal.aborted || setAnswer(next);
    const start = () =>
      void ask(control.signal).then(
        (value) => take({ key, value }),
        // What was known for this very question stays known.
        (error) => take({ ...(answer.key === key && answer), key, error: asApiError(error) }),
      );
    const timer = setTimeout(start, answer.key === undefined ? 0 : delay);
    return () => {
      clearTimeout(timer);
      control.abort();
    };
  }, [key, attempt]);
  return { ...answer, fresh: key !== undefined && answer.key === key };
}
