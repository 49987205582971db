import type { BodyOf, Issue, MetricLabels, ResponseOf } from '@maintopt/api';
import type { Problem, Units } from '@maintopt/core';
import { useMemo, useRef } from 'preact/hooks';
import { startsWith } from '../form/context';
import { settle, valueAt, withValue } from '../form/draft';
import { call } from '../server/client';
import { useAnswer } from '../server/use-answer';
import type { Desk } from './use-desks';

/** A pause in typing, in milliseconds. */
export const PAUSE = 200;

export type Options = NonNullable<BodyOf<'solve'>['options']>;

/** What the forms ask for at this moment, and what is known of it. */
export interface Request {
  /** The problem as it is being edited. */
  readonly draft: unknown;
  readonly problem: Problem;
  readonly options: Options;
  readonly units: Units;
  /** Equal for equal requests. */
  readonly key: string;
  /** Their paths start with `problem` or `options`. */
  readonly issues: readonly Issue[];
  /** The server has seen this very request, and found nothing wrong. */
  readonly valid: boolean;
  /** It has an error, as far as is known without waiting. */
  readonly blocked: boolean;
  readonly metrics: MetricLabels;
  /** Why a solver cannot take the problem, by its id. */
  readonly refusals: ReadonlyMap<string, string | undefined>;
}

export function useRequest(policy: ResponseOf<'policy'>, desk: Desk): Request {
  const { problem: draft = policy.example, solver = 'auto', settings, solverOptions } = desk;
  const { problem, options, unread, key } = useMemo(() => {
    const own = valueAt(solverOptions, [solver]);
    const options = withValue(withValue(settings, ['solver'], solver), ['options'], own);
    const { value, issues } = settle({ problem: draft, options });
    const request = value as { problem: Problem; options: Options };
    return { ...request, unread: issues, key: JSON.stringify([value, issues]) };
  }, [draft, solver, settings, solverOptions]);

  const readable = !unread.some(({ path }) => path[0] === 'options');
  const body = { problem, options: readable ? options : undefined };
  const check = useAnswer(key, (signal) => call('check', { body, signal }), PAUSE);

  // These stay as they were last known while the problem has an error.
  const known = useRef({
    metrics: policy.metrics,
    refusals: new Map<string, string | undefined>(),
  });
  const { metrics, solvers } = check.value ?? {};
  if (metrics) known.current.metrics = metrics;
  if (solvers) known.current.refusals = new Map(solvers.map(({ id, refusal }) => [id, refusal]));

  const found = check.value?.issues ?? check.error?.issues ?? [];
  const issues = [
    ...unread.map(({ path, message }) => ({ path: [...path], message })),
    ...found.filter((issue) => !unread.some(({ path }) => startsWith(issue.path, path))),
  ];
  const label = (name: string) => {
    const text = valueAt(problem, ['units', name]);
    return typeof text === 'string' ? text : undefined;
  };
  return {
    ...{ draft, problem, options, key, issues, ...known.current },
    units: { time: label('time'), cost: label('cost') },
    valid: check.fresh && check.value !== undefined && issues.length === 0,
    blocked: unread.length > 0 || (check.fresh && issues.length > 0),
  };
}

/** The issues under one key of a request, with their paths from there. */
export function issuesUnder(key: string, issues: readonly Issue[]): Issue[] {
  return issues
    .filter(({ path }) => path[0] === key)
    .map((issue) => ({ ...issue, path: issue.path.slice(1) }));
}
