import type { BodyOf } from '@maintopt/api';
import { formatNumber, type Units } from '@maintopt/core';
import { settle } from '../form/draft';
import { call } from '../server/client';
import { useAnswer } from '../server/use-answer';
import { PAUSE } from '../state/use-request';
import { ServerView } from '../ui/server-view';

export function LifetimePreview({ draft, units }: { draft: unknown; units: Units }) {
  const { value, issues } = settle(draft);
  const body = { lifetime: value, units } as BodyOf<'preview'>;
  const key = issues.length === 0 ? JSON.stringify(body) : undefined;
  const answer = useAnswer(key, (signal) => call('preview', { body, signal }), PAUSE);
  const { view, mean } = (key !== undefined && answer.value) || {};
  return (
    <div class="preview">
      {view ? (
        <ServerView view={view} stale={!answer.fresh} />
      ) : (
        <p class="help">Its curve shows here once its values are complete.</p>
      )}
      {typeof mean === 'number' && (
        <p class="help">
          Mean: {formatNumber(mean)} {units.time}
        </p>
      )}
    </div>
  );
}
