import { useState } from 'preact/hooks';
import { withValue } from '../form/draft';
import { SchemaForm } from '../form/schema-form';
import { metricChoice } from '../problem/layout';
import { type Place, placeName } from '../problem/places';
import type { Run } from '../server/use-run';
import { issuesUnder } from '../state/use-request';
import { Button } from '../ui/button';
import { Radios } from '../ui/radios';
import { RunPanel } from './run-panel';
import { STUDIES, studyDraft, studyForm, studyOf } from './studies';
import type { TaskProps } from './task';

interface Props extends TaskProps {
  readonly run: Run<'sensitivity'>;
  readonly places: readonly Place[];
}

export function SensitivityPanel(props: Props) {
  const { catalog, request, run, places, where, desk, change } = props;
  const { problem, options, metrics, units, blocked } = request;
  const { study: kind = 'tornado', studies } = desk;

  const numbers = places.filter(
    ({ path, value }) =>
      typeof value === 'number' && /^(parameters|constraints)$/.test(`${path[0]}`),
  );
  const figure = {
    title: 'Value of',
    enum: numbers.map(({ path }) => path.join('.')),
    enumNames: numbers.map(({ path, value }) => `${placeName(problem, path)} (${String(value)})`),
  };
  const form = studyForm(kind, figure, metricChoice(metrics, units));
  const draft = studyDraft(studies, kind, form);
  const { study, issues: unread } = studyOf(kind, draft, catalog.limits.studyPoints);
  const key = JSON.stringify([request.key, study, unread]);

  // A form that is still being filled in is not scolded.
  const [refused, setRefused] = useState<string>();
  const start = () => {
    if (unread.length > 0) return setRefused(kind);
    setRefused(undefined);
    run.start('sensitivity', { body: { problem, study, options } }, key);
  };
  const own = refused === kind ? unread : [];
  const found = (run.key === key && run.error?.issues) || [];
  return (
    <>
      <Radios
        label="Kind of study"
        choices={STUDIES}
        value={kind}
        onChange={(next) => change({ study: next })}
      />
      <SchemaForm
        key={kind}
        id="study"
        issues={issuesUnder('study', [...own, ...found])}
        schema={form}
        value={draft}
        onChange={(next) => change({ studies: withValue(studies, [kind], next) })}
      />
      <RunPanel
        {...{ run, where }}
        issues={[...request.issues, ...own]}
        currentKey={key}
        buttons={<Button primary label="Run the study" blocked={blocked} onClick={start} />}
      >
        {run.outcome && numbers.some(({ path }) => path.includes(0)) && (
          <p class="help">
            Figures go by their paths in the problem file, where a list counts from 0: the form’s
            Component 1 is <code>components.0</code>.
          </p>
        )}
      </RunPanel>
    </>
  );
}
