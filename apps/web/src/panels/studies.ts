import type { BodyOf, Issue } from '@maintopt/api';
import { blankOf } from '../form/blank';
import { settle, valueAt } from '../form/draft';
import type { Schema } from '../form/schema';

type Study = BodyOf<'sensitivity'>['study'];
export type StudyKind = Study['kind'];

interface Range {
  readonly from?: number;
  readonly to?: number;
  readonly points?: number;
}

const POINTS = 7;

export const STUDIES: Record<StudyKind, { title: string; help: string }> = {
  tornado: {
    title: 'Tornado',
    help: 'Which figures matter most? Each is moved down and up, and the problem solved again.',
  },
  sweep: {
    title: 'Sweep',
    help: 'How does the best plan change with a figure? Sweep a constraint to see cost against risk.',
  },
  threshold: {
    title: 'Threshold',
    help: 'How far can a figure go before the best plan misses a requirement?',
  },
};

const object = (properties: Record<string, Schema>, more?: Schema): Schema => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((key) => !('default' in properties[key])),
  ...more,
});

/** The form of a study, given the choice of the problem's numbers and that of its metrics. */
export function studyForm(kind: StudyKind, path: Schema, metric: Schema): Schema {
  const number: Schema = { type: 'number' };
  const ends = { from: number, to: number };
  if (kind === 'tornado') {
    return object({ percent: { ...number, title: 'Move by (%)', minimum: 0, default: 10 } });
  }
  if (kind === 'sweep') {
    const range = object({ ...ends, points: { ...number, default: POINTS } }, { title: 'A range' });
    const list: Schema = { title: 'A list', type: 'array', items: number, minItems: 1 };
    const axis = object({ path, values: { anyOf: [range, list] } }, { title: 'Figure' });
    return object({ vary: { title: 'What to vary', type: 'array', items: axis, minItems: 1 } });
  }
  const bound = { title: 'Must be', enum: ['max', 'min'], enumNames: ['At most', 'At least'] };
  const limit = { ...number, description: 'A probability is a fraction: write 96 % as 0.96.' };
  return object({
    find: { title: 'Find the', enum: ['largest', 'smallest'] },
    path,
    ...ends,
    requirement: object({ metric, bound, limit }, { title: 'At which the best plan has' }),
  });
}

/** The draft of a study: what was entered, or else a blank. */
export const studyDraft = (studies: unknown, kind: StudyKind, form: Schema): unknown =>
  valueAt(studies, [kind]) ?? blankOf(form, form);

/** The request for a draft, with each range as its values. Issues' paths start with `study`. */
export function studyOf(kind: StudyKind, draft: unknown, maxPoints: number) {
  const settled = settle(draft);
  const issues: Issue[] = [];
  const refuse = (message: string, ...path: Issue['path']) => {
    issues.push({ path: ['study', ...path], message });
    return [];
  };
  for (const { path, message } of settled.issues) refuse(message, ...path);

  const spread = ({ from, to, points = POINTS }: Range, ...path: Issue['path']) => {
    if (from === undefined) refuse('Fill this in.', ...path, 'from');
    if (to === undefined) refuse('Fill this in.', ...path, 'to');
    if (from === undefined || to === undefined) return [];
    if (!Number.isInteger(points) || points < 2 || points > maxPoints) {
      return refuse(`Must be a whole number from 2 to ${maxPoints}.`, ...path, 'points');
    }
    const at = (index: number) => (from * (points - 1 - index) + to * index) / (points - 1);
    const dust = 1e-14 * Math.min(Math.abs(from), Math.abs(to));
    const tidy = (value: number) => (Math.abs(value) < dust ? 0 : Number(value.toPrecision(12)));
    return Array.from({ length: points }, (_, index) => tidy(at(index)));
  };
  const { vary, ...rest } = settled.value as { vary?: { values: Range | number[] }[] };
  const axes = vary?.map(({ values, ...axis }, index) => ({
    ...axis,
    values: Array.isArray(values) ? values : spread(values, 'vary', index, 'values'),
  }));
  return { study: { kind, ...rest, vary: axes } as Study, issues };
}
