import type { Catalog } from '@maintopt/api';
import type { Problem } from '@maintopt/core';
import { useState } from 'preact/hooks';
import { wordsOf } from './form/words';
import { openProblem, placeInFile, saveProblem } from './problem/problem-file';
import { ApiError, asApiError, call } from './server/client';
import { Attempt, useAnswer } from './server/use-answer';
import { lasting } from './state/storage';
import { useDesks } from './state/use-desks';
import { useFit } from './state/use-fit';
import { Button } from './ui/button';
import { ConnectionBanner } from './ui/connection-banner';
import { Examples } from './ui/examples';
import { Fallback } from './ui/fallback';
import { FileButton, useDrop } from './ui/files';
import { ErrorText, Message } from './ui/message';
import { type Tab, Workspace } from './workspace';

export function App() {
  const [attempt, setAttempt] = useState(0);
  return (
    <Attempt.Provider value={attempt}>
      <ConnectionBanner onRetry={() => setAttempt(attempt + 1)} />
      <Connected />
    </Attempt.Provider>
  );
}

function Connected() {
  const { value, error } = useAnswer('catalog', (signal) => call('catalog', { signal }));
  if (value) return <Page catalog={value} />;
  return (
    <>
      <header>
        <Brand />
      </header>
      <Trouble error={error} />
    </>
  );
}

function Page({ catalog }: { catalog: Catalog }) {
  const { policies } = catalog;
  const [wanted, setWanted] = useState(() => lasting.read<string>('policy'));
  const { id } = policies.find((each) => each.id === wanted) ?? policies[0];
  const answer = useAnswer(id, (signal) => call('policy', { id, signal }));
  const policy = answer.fresh ? answer.value : undefined;
  const { controlsOf, stored } = useDesks();
  const controls = controlsOf(id);
  const { problem = policy?.example, fileName = id } = controls.desk;
  const fit = useFit();
  const [tab, setTab] = useState<Tab>('solve');
  const [notice, setNotice] = useState<string | ApiError>();

  const pick = (next: string) => {
    lasting.write('policy', next);
    setWanted(next);
    setNotice(undefined);
  };
  const load = (next: Problem, title: string, name?: string) => {
    const target = controlsOf(next.policy);
    target.replace({ problem: next, fileName: name, slow: false });
    pick(next.policy);
    if (target.desk.problem) setNotice(`Opened “${title}”. Undo brings back what was here.`);
  };
  const open = (file: File) =>
    void openProblem(file, catalog).then(
      (next) => load(next, file.name, file.name),
      (error) => setNotice(asApiError(error)),
    );
  useDrop(tab === 'fit' ? undefined : open);
  const undo = () => {
    controls.undo?.();
    setNotice(undefined);
  };

  return (
    <>
      <header>
        <Brand />
        <div class="row policy">
          <label for="policy">Policy</label>
          <select id="policy" value={id} onChange={(event) => pick(event.currentTarget.value)}>
            {policies.map((each) => (
              <option value={each.id}>{wordsOf(each.id)}</option>
            ))}
          </select>
        </div>
        <div class="row actions">
          <Examples policy={policy} onPick={load} />
          <FileButton label="Open…" onFile={open} />
          <Button
            label="Save"
            blocked={!problem}
            onClick={() => void saveProblem(problem, fileName)}
          />
          <Button label="Undo" blocked={!controls.undo} onClick={undo} />
        </div>
      </header>
      {!stored && (
        <Message kind="warning">
          This browser does not let the page keep your edits. Save the problem before you leave.
        </Message>
      )}
      {notice && (
        <Message
          kind={notice instanceof ApiError ? 'error' : 'done'}
          onClose={() => setNotice(undefined)}
        >
          {notice instanceof ApiError ? (
            <>
              Not opened. <ErrorText error={notice} where={placeInFile} />
            </>
          ) : (
            notice
          )}
        </Message>
      )}
      {answer.fresh && <Trouble error={answer.error} />}
      {policy && (
        <Fallback key={id} subject={problem}>
          <Workspace {...controls} {...{ catalog, policy, fit, tab }} onTab={setTab} />
        </Fallback>
      )}
    </>
  );
}

const Brand = () => (
  <h1>
    <img src="icon.svg" alt="" width={28} height={28} />
    maintopt
  </h1>
);

/** An error that the banner does not already tell of. */
function Trouble({ error }: { error?: ApiError }) {
  if (!error || error.code === 'gone' || error.code === 'unauthorized') return null;
  return <Message kind="error">{error.message}</Message>;
}
