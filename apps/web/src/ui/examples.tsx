import type { ResponseOf } from '@maintopt/api';
import type { Problem } from '@maintopt/core';
import { useRef, useState } from 'preact/hooks';
import { wordsOf } from '../form/words';
import { call } from '../server/client';
import { useAnswer } from '../server/use-answer';

interface Props {
  /** The one in use. */
  readonly policy?: ResponseOf<'policy'>;
  readonly onPick: (problem: Problem, title: string) => void;
}

export function Examples({ policy, onPick }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [wanted, setWanted] = useState<'examples'>();
  const { value, error } = useAnswer(wanted, (signal) => call('examples', { signal }));
  const open = () => {
    setWanted('examples');
    dialog.current?.showModal();
  };
  const card = (title: string, description: string, problem: Problem) => {
    const pick = () => {
      dialog.current?.close();
      onPick(problem, title);
    };
    return (
      <li>
        <button type="button" onClick={pick}>
          <b>{title}</b> <span>{description}</span>
        </button>
      </li>
    );
  };
  return (
    <>
      <button type="button" onClick={open}>
        Examples…
      </button>
      <dialog ref={dialog} aria-labelledby="examples-title">
        <form method="dialog" class="row">
          <h2 id="examples-title">Examples</h2>
          <span class="actions">
            <button type="submit">Close</button>
          </span>
        </form>
        <p class="help">An example takes the place of its policy’s form. Undo brings that back.</p>
        {error && <p class="error">{error.message}</p>}
        <ul class="examples">
          {policy &&
            card('Starting values', `${wordsOf(policy.id)}, as it was at first.`, policy.example)}
          {value?.examples.map(({ id, description, problem }) =>
            card(wordsOf(id), description, problem),
          )}
        </ul>
      </dialog>
    </>
  );
}
