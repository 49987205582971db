import type { Issue, Progress, RunName } from '@maintopt/api';
import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type ApiError, asApiError, fileOf } from '../server/client';
import type { Run } from '../server/use-run';
import { save } from '../ui/files';
import { ErrorText, IssueList, Message } from '../ui/message';
import { ServerView } from '../ui/server-view';

export type Where = (issue: Issue) => ComponentChildren;

interface Props<Name extends RunName> {
  readonly run: Run<Name>;
  /** Of what the forms now ask for. */
  readonly currentKey: string;
  /** The errors in the forms. */
  readonly issues: readonly Issue[];
  readonly where?: Where;
  /** The buttons that start a run. */
  readonly buttons: ComponentChildren;
  /** Shown until there is a result. */
  readonly invitation?: string;
  readonly best?: (best: NonNullable<Progress['best']>) => string;
  /** Between the controls and the result. */
  readonly children?: ComponentChildren;
}

/** What every task has: start and cancel, progress, errors, the result and its downloads. */
export function RunPanel<Name extends RunName>(props: Props<Name>) {
  const { run, currentKey, issues, where, buttons, invitation, best, children } = props;
  const { phase, progress, outcome } = run;
  const busy = phase !== 'idle';
  const stale = outcome !== undefined && outcome.key !== currentKey;
  const error = run.key === currentKey && run.error?.code !== 'stopped' ? run.error : undefined;

  const [failure, setFailure] = useState<ApiError>();
  useEffect(() => setFailure(undefined), [outcome]);
  const download = (what: 'report' | 'csv', label: string) =>
    outcome && (
      <button
        type="button"
        onClick={() => void fileOf(what, outcome.id).then(save, (e) => setFailure(asApiError(e)))}
      >
        {label}
      </button>
    );
  const trouble = issues.length > 0 ? undefined : (error ?? failure);

  return (
    <>
      <div class="row">
        {buttons}
        <span class="actions">
          {outcome?.name === 'sensitivity' && download('csv', 'Download CSV')}
          {download('report', 'Download report')}
        </span>
      </div>
      <div class={stale && !busy ? 'status stale' : 'status'}>
        <span role="status">{statusOf(run, stale)}</span>
        {busy && (
          <>
            <progress aria-label="Progress" value={progress?.fraction} />
            <button type="button" class="small" onClick={run.stop}>
              Cancel
            </button>
            <span class="detail">{progress && detailOf(progress, best)}</span>
          </>
        )}
      </div>
      {issues.length > 0 && (
        <Message kind="error" quiet>
          <IssueList issues={issues} where={where} />
        </Message>
      )}
      {trouble && (
        <Message kind="error">
          <ErrorText error={trouble} where={where} />
        </Message>
      )}
      {children}
      {outcome && <ServerView view={outcome.view} stale={stale} />}
      {!outcome && !busy && invitation && <p class="invitation">{invitation}</p>}
    </>
  );
}

function statusOf<Name extends RunName>(run: Run<Name>, stale: boolean): string {
  const { phase, outcome, error } = run;
  if (phase === 'stopping') return 'Stopping…';
  if (phase !== 'idle') return 'Working…';
  const lead = error?.code === 'stopped' ? 'Cancelled. ' : '';
  if (stale) return `${lead}Out of date: the input has changed since this result.`;
  if (!outcome) return lead;
  if (outcome.cancelled) return 'Cancelled: this is what it had so far.';
  const aside = outcome.name === 'evaluate' ? ' This is the current plan, not the best.' : '';
  return `${lead}Up to date.${aside}`;
}

function detailOf(progress: Progress, describe: Props<RunName>['best']): string {
  const { part, seconds, evaluations, best } = progress;
  return [
    part,
    `${seconds.toFixed(0)} s`,
    evaluations && `${evaluations.toLocaleString('en')} evaluations`,
    best && describe?.(best),
  ]
    .filter(Boolean)
    .join(' · ');
}
