import type { Catalog, Issue, ResponseOf } from '@maintopt/api';
import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { focusField } from './form/context';
import { settle } from './form/draft';
import { ComparePanel } from './panels/compare-panel';
import { FitPanel } from './panels/fit-panel';
import { SensitivityPanel } from './panels/sensitivity-panel';
import { SolvePanel } from './panels/solve-panel';
import { SolverSettings } from './panels/solver-settings';
import { lifetimesAmong, placeName, placesIn } from './problem/places';
import { ProblemForm } from './problem/problem-form';
import { useRun } from './server/use-run';
import type { DeskControls } from './state/use-desks';
import type { Fit } from './state/use-fit';
import { issuesUnder, useRequest } from './state/use-request';
import { Tabs } from './ui/tabs';

const TABS = { solve: 'Best plan', compare: 'Compare', study: 'Sensitivity', fit: 'Fit records' };

export type Tab = keyof typeof TABS;

interface Props extends DeskControls {
  readonly catalog: Catalog;
  readonly policy: ResponseOf<'policy'>;
  readonly fit: Fit;
  readonly tab: Tab;
  readonly onTab: (tab: Tab) => void;
}

/** One policy's problem, beside what can be done with it. A narrow screen shows one at a time. */
export function Workspace({ catalog, policy, fit, tab, onTab, ...controls }: Props) {
  const [side, setSide] = useState<'problem' | 'results'>('problem');
  const request = useRequest(policy, controls.desk);
  const solving = useRun<'solve' | 'evaluate'>();
  const comparing = useRun<'compareVariants' | 'compareSolvers'>();
  const studying = useRun<'sensitivity'>();
  const { draft, key } = request;
  const { places, lifetimes } = useMemo(() => {
    const places = placesIn(settle(draft).value, policy.schema);
    const types = catalog.lifetimes.map(({ id }) => id);
    return { places, lifetimes: lifetimesAmong(places, types) };
  }, [draft]);

  // Some errors show only once the problem is being solved.
  const late = (solving.key === key && solving.error?.issues) || [];
  const issues = request.issues.length > 0 ? request.issues : late;
  const where = ({ path: [form, ...path] }: Issue) => {
    const go = () => {
      setSide(form === 'problem' ? 'problem' : 'results');
      requestAnimationFrame(() => focusField(`${form}`, path));
    };
    return (
      path.length > 0 && (
        <button type="button" class="link" onClick={go}>
          {placeName(draft, path)}
        </button>
      )
    );
  };
  const task = { ...controls, catalog, request, where };
  const panel = (name: Tab, content: ComponentChildren) => (
    <div role="tabpanel" id={`panel-${name}`} aria-labelledby={`tab-${name}`} hidden={name !== tab}>
      {name === tab && content}
    </div>
  );
  const show = (next: typeof side) => {
    setSide(next);
    scrollTo(0, 0);
  };

  return (
    <main class={`workspace showing-${side}`}>
      <section class="problem-side" aria-labelledby="problem-title">
        <a class="skip" href={`#tab-${tab}`}>
          Skip to the results
        </a>
        <h2 id="problem-title">{controls.desk.fileName ?? 'Problem'}</h2>
        <p class="summary">{policy.summary}</p>
        <ProblemForm
          {...{ request, places, lifetimes }}
          root={policy.schema}
          issues={issuesUnder('problem', issues)}
          onChange={(problem) => controls.change({ problem })}
        />
      </section>
      <section class="results-side" aria-label="Results">
        <Tabs titles={TABS} current={tab} onChange={onTab} />
        <div class="sheet">
          {tab !== 'fit' && <SolverSettings {...task} />}
          {panel('solve', <SolvePanel {...task} run={solving} issues={issues} />)}
          {panel('compare', <ComparePanel {...task} run={comparing} />)}
          {panel('study', <SensitivityPanel {...task} {...{ places }} run={studying} />)}
          {panel('fit', <FitPanel {...task} {...{ fit, lifetimes }} />)}
        </div>
      </section>
      <nav class="sides" aria-label="Part of the page">
        <button type="button" aria-pressed={side === 'problem'} onClick={() => show('problem')}>
          Problem
        </button>
        <button type="button" aria-pressed={side === 'results'} onClick={() => show('results')}>
          Results
        </button>
      </nav>
    </main>
  );
}
