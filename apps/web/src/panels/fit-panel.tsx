import type { Issue, ResponseOf, ROUTES } from '@maintopt/api';
import type { Path } from '@maintopt/core';
import { useRef, useState } from 'preact/hooks';
import { settle, valueAt, withValue } from '../form/draft';
import type { Schema } from '../form/schema';
import { SchemaForm } from '../form/schema-form';
import { type ApiError, asApiError, call } from '../server/client';
import { useAnswer } from '../server/use-answer';
import type { Fit, Records } from '../state/use-fit';
import { Button } from '../ui/button';
import { bytesOf, FileButton, useDrop } from '../ui/files';
import { Message } from '../ui/message';
import { FitChoice } from './fit-choice';
import { RunPanel } from './run-panel';
import type { TaskProps } from './task';

const FIT: (typeof ROUTES)['fit']['path'] = '/fit';
/** The page sets these itself. */
const NOT_ASKED = ['name', 'problemUnit'];

interface Props extends TaskProps {
  readonly fit: Fit;
  readonly lifetimes: readonly Path[];
}

export function FitPanel(props: Props) {
  const { catalog, request, fit } = props;
  const { records, setRecords, run } = fit;
  const { outcome } = run;
  const api = useAnswer(records && 'openApi', (signal) => call('openApi', { signal }));
  const form = optionsForm(api.value);

  const requestFor = (given: Records | undefined) => {
    const { value, issues } = settle(given?.options ?? {});
    const query = { ...(value as object), name: given?.name, problemUnit: request.units.time };
    const unread = issues.map(({ path, message }) => ({ path: [...path], message }));
    return { query, unread, key: JSON.stringify([given?.serial, query]) };
  };
  const start = (next: Records) => {
    const { query, key, unread } = requestFor(next);
    setRecords(next);
    if (unread.length === 0) run.start('fit', { body: next.bytes, query }, key);
  };

  const [refusal, setRefusal] = useState<ApiError>();
  const take = (file: File) => {
    setRefusal(undefined);
    const serial = (records?.serial ?? 0) + 1;
    bytesOf(file, catalog.limits.uploadMegabytes).then(
      (bytes) => start({ serial, name: file.name, bytes }),
      (error) => setRefusal(asApiError(error)),
    );
  };
  const dragging = useDrop(take);

  const { key, unread } = requestFor(records);
  const question = run.error?.issues.find(({ choices }) => choices !== undefined);
  const found = (run.key === key && !question && run.error?.issues) || [];
  const answer = (option: string, value: string) => {
    if (!records) return;
    const isList = form.properties?.[option]?.type === 'array';
    const all = isList ? [valueAt(records.options, [option]) ?? [], value].flat() : value;
    start({ ...records, options: withValue(records.options, [option], all) });
  };

  return (
    <>
      <div class={`drop${dragging ? ' dragging' : ''}${records ? ' filled' : ''}`}>
        <b>{records?.name ?? 'Drop a file of failure or inspection records here'}</b>
        <FileButton label={records ? 'Choose another file…' : 'Choose a file…'} onFile={take} />
        {!records && (
          <p class="help">
            CSV, TSV or xlsx, with a row for each unit: <b>time</b> is its age at failure or when
            last seen, and <b>event</b> says whether it failed. Installation and failure dates will
            do in place of ages.
          </p>
        )}
      </div>
      {refusal && <Message kind="error">{refusal.message}</Message>}
      {records && (
        <>
          <details>
            <summary>How to read and fit the file</summary>
            <SchemaForm
              id="fit"
              schema={form}
              issues={[...unread, ...found]}
              value={records.options}
              onChange={(options) => setRecords({ ...records, options })}
            />
          </details>
          {question && api.value && (
            <Question key={question.message} issue={question} onAnswer={answer} />
          )}
          <RunPanel
            run={question ? { ...run, error: undefined } : run}
            currentKey={key}
            issues={unread}
            buttons={
              <Button
                label="Fit again"
                blocked={unread.length > 0}
                onClick={() => start(records)}
              />
            }
          >
            {outcome?.key === key && (
              <FitChoice {...props} key={outcome.id} result={outcome.result} />
            )}
          </RunPanel>
        </>
      )}
    </>
  );
}

/** The options of a fit, as the API describes them. */
function optionsForm(api: ResponseOf<'openApi'> | undefined): Schema {
  const parameters = valueAt(api, ['paths', FIT, 'post', 'parameters']) ?? [];
  const asked = (parameters as { name: string; schema: Schema }[])
    .filter(({ name }) => !NOT_ASKED.includes(name))
    .map(({ name, schema }) => [name, { ...schema, unset: 'Automatic' }] as const);
  return { properties: Object.fromEntries(asked) };
}

interface QuestionProps {
  readonly issue: Issue;
  readonly onAnswer: (option: string, value: string) => void;
}

/** What the file leaves open. Without choices, it is a date. */
function Question({ issue: { path, place, message, choices = [] }, onAnswer }: QuestionProps) {
  const date = useRef<HTMLInputElement>(null);
  const submit = (event: Event) => {
    event.preventDefault();
    onAnswer(`${path[0]}`, date.current?.value ?? '');
  };
  return (
    <Message kind="warning">
      <p>
        {place && `${place}: `}
        {message}
      </p>
      <form class="row" onSubmit={submit}>
        <b>{choices.length > 0 ? 'Which is right?' : 'Which date?'}</b>
        {choices.map(({ value, label }) => (
          <button type="button" onClick={() => onAnswer(`${path[0]}`, value)}>
            {label}
          </button>
        ))}
        {choices.length === 0 && (
          <>
            <input ref={date} type="date" aria-label="Date" required />
            <button type="submit">Use this date</button>
          </>
        )}
      </form>
    </Message>
  );
}
