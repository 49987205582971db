import {
  ageRange,
  integer,
  type Point,
  real,
  sequence,
  type Sequence,
  type SpaceDefinition,
  type Variable,
} from '@maintopt/core';
import { type Asset, USUAL_MAX_INSPECTIONS } from './parameters';
import { inspectionAge, intervalsUpTo, sameAge, type Schedule } from './schedule';

/** The schedules that a variant allows, as a solver's variables. */
export interface VariantSpace extends SpaceDefinition {
  toSchedule(point: Point): Schedule;
  /** Undefined for a schedule that the variant does not allow. */
  toPoint(schedule: Schedule): Point | undefined;
}

type Decision = 'inspections' | 'opportunitiesFrom' | 'replaceAt';

const NOTHING: Readonly<Schedule> = {
  inspections: 0,
  interval: Infinity,
  opportunitiesFrom: Infinity,
  replaceAt: Infinity,
};

export function spaceOf(asset: Asset): VariantSpace {
  switch (asset.variant) {
    case 'general':
      return freeAges(asset, ['inspections', 'replaceAt'], ['opportunitiesFrom', 'replaceAt']);
    case 'policy-1':
      return freeAges(asset, ['inspections', 'opportunitiesFrom', 'replaceAt']);
    case 'policy-2':
      return wholeIntervals(asset);
    case 'no-opportunities':
      return freeAges(asset, ['inspections', 'replaceAt']);
    case 'opportunities-only':
      return freeAges(asset, ['opportunitiesFrom']);
    case 'inspections-only':
      return inspectionsForLife(asset);
    case 'age-only':
      return freeAges(asset, ['replaceAt']);
    case 'run-to-failure':
      return freeAges(asset);
  }
}

/**
 * Makes the decisions that the chains name, each chain in order of age. Unless the user limits the
 * inspections, the longest series never stops if nothing is due after it.
 */
function freeAges(asset: Asset, ...chains: Decision[][]): VariantSpace {
  const ages = ageRange(asset.timeToDefect, asset.delayTime);
  const most = asset.maxInspections ?? USUAL_MAX_INSPECTIONS;
  const order = chains.map((chain) =>
    chain.filter((name) => name !== 'opportunitiesFrom' || asset.opportunityRate > 0),
  );
  const decides = (name: string) => order.some((chain) => chain.includes(name as Decision));
  const all: Record<Decision, Variable> = {
    inspections: sequence({
      ...ages,
      maxLength: most,
      choices: 1,
      periodic: true,
      atMaxLength: limitWarning(most),
    }),
    opportunitiesFrom: real({ ...ages, min: 0, never: true }),
    replaceAt: real({ ...ages, never: true }),
  };
  const following = order.find(([first]) => first === 'inspections')?.slice(1) ?? [];
  const neverStops = (schedule: Schedule) =>
    asset.maxInspections === undefined &&
    schedule.inspections === most &&
    following.every((name) => schedule[name] === Infinity);
  const only = <T>(entries: Record<Decision, T>) =>
    Object.fromEntries(Object.entries(entries).filter(([name]) => decides(name)));

  return {
    variables: only(all),
    order,
    toSchedule(point) {
      const times = (point.inspections as Sequence | undefined)?.times;
      const schedule = {
        inspections: times?.length ?? 0,
        interval: times?.[0] ?? Infinity,
        opportunitiesFrom: (point.opportunitiesFrom as number | undefined) ?? Infinity,
        replaceAt: (point.replaceAt as number | undefined) ?? Infinity,
      };
      if (neverStops(schedule)) schedule.inspections = Infinity;
      return schedule;
    },
    toPoint(schedule) {
      const endless = schedule.inspections === Infinity;
      const length = endless ? most : schedule.inspections;
      const isAllowed = (name: string) =>
        decides(name) || schedule[name as Decision] === NOTHING[name as Decision];
      if (length > most || !Object.keys(all).every(isAllowed)) return undefined;
      if (neverStops({ ...schedule, inspections: length }) !== endless) return undefined;
      const last = inspectionAge(schedule, length);
      const times = Array.from({ length }, (_, index) => last * ((index + 1) / length));
      return only<Point[string]>({
        inspections: { times, choices: times.map(() => 0) },
        opportunitiesFrom: schedule.opportunitiesFrom,
        replaceAt: schedule.replaceAt,
      });
    },
  };
}

/** The last inspection is at `replaceAt`, and opportunities are taken from one of the inspections. */
function wholeIntervals(asset: Asset): VariantSpace {
  const most = asset.maxInspections ?? USUAL_MAX_INSPECTIONS;
  const counted = { min: 1, max: most, scale: USUAL_MAX_INSPECTIONS / 4, atMin: null };
  return {
    variables: {
      opportunitiesAfter: integer({ ...counted, atMax: null }),
      inspections: integer({ ...counted, counts: true, atMax: limitWarning(most) }),
      replaceAt: real({ ...ageRange(asset.timeToDefect, asset.delayTime), never: true }),
    },
    order: [['opportunitiesAfter', 'inspections']],
    toSchedule(point) {
      const { opportunitiesAfter, inspections, replaceAt } = point as Record<string, number>;
      if (replaceAt === Infinity) return NOTHING;
      const opportunitiesFrom = replaceAt * (opportunitiesAfter / inspections);
      return { inspections, interval: replaceAt / inspections, opportunitiesFrom, replaceAt };
    },
    toPoint(schedule) {
      const { inspections, interval, replaceAt } = schedule;
      if (doesNothing(schedule)) return { opportunitiesAfter: 1, inspections: 1, replaceAt };
      const from = Math.min(schedule.opportunitiesFrom, replaceAt);
      const opportunitiesAfter = intervalsUpTo(from, interval);
      const fits =
        replaceAt < Infinity &&
        inspectionAge(schedule, inspections) === replaceAt &&
        opportunitiesAfter > 0 &&
        sameAge(opportunitiesAfter * interval, from);
      return fits ? { opportunitiesAfter, inspections, replaceAt } : undefined;
    },
  };
}

function inspectionsForLife(asset: Asset): VariantSpace {
  const ages = ageRange(asset.timeToDefect, asset.delayTime);
  return {
    variables: { interval: real({ ...ages, scale: ages.scale / 4, never: true }) },
    toSchedule: ({ interval }) =>
      interval === Infinity
        ? NOTHING
        : { ...NOTHING, inspections: Infinity, interval: interval as number },
    toPoint(schedule) {
      const { inspections, interval, opportunitiesFrom } = schedule;
      const fits = inspections === Infinity && opportunitiesFrom === Infinity;
      return fits || doesNothing(schedule) ? { interval } : undefined;
    },
  };
}

function doesNothing({ inspections, opportunitiesFrom, replaceAt }: Schedule): boolean {
  return inspections === 0 && opportunitiesFrom === Infinity && replaceAt === Infinity;
}

function limitWarning(most: number): string {
  return `The search counts up to ${most} inspections, and the plan needs them all. A higher parameters.maxInspections may give a better one.`;
}
