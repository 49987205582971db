import type { Schedule } from '../schedule';

/** One way to change a schedule, by whole steps. The result may be out of bounds. */
export interface Axis {
  /** The variable that it changes most. */
  readonly name: keyof Schedule;
  /** A number of steps that makes a clear difference; 0 if it cannot move this schedule. */
  stride(schedule: Schedule): number;
  move(schedule: Schedule, steps: number): Schedule;
}

/** One step of the visit interval, as a change in its log. */
const INTERVAL_STEP = 2 ** -24;

const strideAt = (value: number) => (value === Infinity ? 0 : Math.ceil((value + 1) / 8));

const counting = (name: keyof Schedule): Axis => ({
  name,
  stride: (schedule) => strideAt(schedule[name]),
  move: (schedule, steps) => ({ ...schedule, [name]: schedule[name] + steps }),
});

/** Stretches or shrinks the whole plan in time. */
export const interval: Axis = {
  name: 'visitInterval',
  stride: () => 2 ** 19,
  move: (schedule, steps) => ({
    ...schedule,
    visitInterval: schedule.visitInterval * Math.exp(steps * INTERVAL_STEP),
  }),
};

/** More or fewer visits in the same time: every action stays near its age. */
export const pace: Axis = {
  name: 'visitInterval',
  stride: (schedule) => strideAt(lastPlanned(schedule)),
  move(schedule, steps) {
    const factor = Math.max(1, lastPlanned(schedule) + steps) / lastPlanned(schedule);
    return {
      ...schedule,
      visitInterval: schedule.visitInterval / factor,
      inspections: Math.round(schedule.inspections * factor),
      lateInspectionsFrom: Math.round(schedule.lateInspectionsFrom * factor),
      replaceAtVisit: Math.round(schedule.replaceAtVisit * factor),
    };
  },
};

/** Closer or wider inspections, with the last early one near its age. */
const spacing: Axis = {
  name: 'inspectEvery',
  stride: ({ inspectEvery }) => strideAt(inspectEvery),
  move(schedule, steps) {
    const inspectEvery = Math.max(1, schedule.inspectEvery + steps);
    const inspections = Math.round((schedule.inspections * schedule.inspectEvery) / inspectEvery);
    return { ...schedule, inspectEvery, inspections };
  },
};

/** Closer or wider inspections, as many as before, with the rest of the plan carried along. */
const dilation: Axis = {
  name: 'inspectEvery',
  stride: ({ inspectEvery }) => strideAt(inspectEvery),
  move(schedule, steps) {
    const inspectEvery = Math.max(1, schedule.inspectEvery + steps);
    const carry = (visit: number) => Math.round((visit * inspectEvery) / schedule.inspectEvery);
    return {
      ...schedule,
      inspectEvery,
      lateInspectionsFrom: carry(schedule.lateInspectionsFrom),
      replaceAtVisit: carry(schedule.replaceAtVisit),
    };
  },
};

export const inspections = counting('inspections');

export const AXES: readonly Axis[] = [
  interval,
  counting('replaceAtVisit'),
  inspections,
  counting('lateInspectionsFrom'),
  counting('inspectEvery'),
  spacing,
  dilation,
  pace,
];

function lastPlanned({ inspections, inspectEvery, replaceAtVisit }: Schedule): number {
  return replaceAtVisit < Infinity ? replaceAtVisit : Math.max(1, inspections * inspectEvery);
}
