import type { ResponseOf } from '@maintopt/api';
import type { Path } from '@maintopt/core';
import { useState } from 'preact/hooks';
import { valueAt, withValue } from '../form/draft';
import type { Schema } from '../form/schema';
import { SchemaForm } from '../form/schema-form';
import { wordsOf } from '../form/words';
import { placeName } from '../problem/places';
import { Button } from '../ui/button';
import { Message } from '../ui/message';
import type { TaskProps } from './task';

interface Props extends TaskProps {
  readonly result: ResponseOf<'fit'>;
  readonly lifetimes: readonly Path[];
}

/** Puts one of the fits into the problem. A fit to inspection records is two lifetimes. */
export function FitChoice({ result, lifetimes, request, replace }: Props) {
  const { draft, units } = request;
  const [chosen, setChosen] = useState<unknown>({});
  const [used, setUsed] = useState<{ draft: unknown; text: string }>();
  if (lifetimes.length === 0) {
    return <p class="help">This policy takes no lifetime. Pick another to use a fit.</p>;
  }

  const parts: Path[] = result.kind === 'inspections' ? [['timeToDefect'], ['delayTime']] : [[]];
  const names = lifetimes.map((path) => placeName(draft, path));
  const target = ([key]: Path): Schema => ({
    title: key === undefined ? 'Use it as' : `Use its ${wordsOf(`${key}`).toLowerCase()} as`,
    enum: [...names.keys(), ...(key === undefined ? [] : [-1])],
    enumNames: [...names, 'Not used'],
    default: key === undefined ? 0 : lifetimes.findIndex((path) => path.at(-1) === key),
  });
  const properties: Record<string, Schema> = {
    fit: {
      enum: [...result.fits.keys()],
      enumNames: result.fits.map(({ distribution }, at) => `${at + 1}. ${wordsOf(distribution)}`),
      default: 0,
    },
    ...Object.fromEntries(parts.map((part, index) => [`part${index}`, target(part)])),
  };
  const indexOf = (key: string) => Number(valueAt(chosen, [key]) ?? properties[key].default);
  const { model, warnings } = result.fits[indexOf('fit')];
  const moves = parts
    .map((part, index) => ({ part, to: indexOf(`part${index}`) }))
    .filter(({ to }) => to in lifetimes);

  const use = () => {
    const put = (next: unknown, { part, to }: (typeof moves)[number]) =>
      withValue(next, lifetimes[to], valueAt(model, part));
    const problem = moves.reduce(put, draft);
    replace({ problem });
    setUsed({ draft: problem, text: moves.map(({ to }) => `“${names[to]}”`).join(' and ') });
  };
  const theirs = result.timeUnit ? `in ${result.timeUnit}s` : 'as in the file';
  return (
    <div class="fit-choice">
      <SchemaForm
        id="use"
        issues={[]}
        schema={{ properties }}
        value={chosen}
        onChange={setChosen}
      />
      {warnings.map((warning) => (
        <Message kind="warning">{warning}</Message>
      ))}
      <div class="row">
        <Button primary label="Use in the problem" blocked={moves.length === 0} onClick={use} />
        <span class="help">
          The fit’s times are {theirs}. The problem’s unit of time is {units.time ?? 'not named'}.
        </span>
      </div>
      {used && used.draft === draft && (
        <Message kind="done">The problem now has this fit as {used.text}.</Message>
      )}
    </div>
  );
}
