import {
  ageRange,
  fields,
  type InputIssue,
  type Instruction,
  real,
  sequence,
  type Sequence,
  type SpaceDefinition,
  unknownName,
} from '@maintopt/core';
import { z } from 'zod';
import type { Asset, Parameters } from './parameters';

const MAX_PLANNED_INSPECTIONS = 2000;
/** Ages that differ by less than this share are one visit. */
const SAME_AGE = 1e-5;

export const plan = z.strictObject({
  inspections: z
    .array(
      z.strictObject({
        time: fields.time('The age at which to inspect.'),
        team: fields.name('Who inspects.'),
      }),
    )
    .max(MAX_PLANNED_INSPECTIONS)
    .default([])
    .describe('The inspections of one cycle, in order of age.'),
  replaceAt: fields.timeOrNever('The age at which to replace the unit in any case; null: never.'),
});

export type Plan = z.output<typeof plan>;

/** A plan as solvers and formulas take it: teams by index, and Infinity for never. */
export type Schedule = { inspections: Sequence; replaceAt: number };

export function checkPlan({ inspections, replaceAt }: Plan, { teams }: Parameters): InputIssue[] {
  const names = teams.map(({ name }) => name);
  const issues: InputIssue[] = [];
  let previous = 0;
  inspections.forEach(({ time, team }, index) => {
    if (time <= previous) {
      const message = `${time} is not after the inspection before it, at ${previous}. List inspections in increasing order of age.`;
      issues.push({ path: ['inspections', index, 'time'], message });
    }
    if (!names.includes(team)) {
      const message = unknownName('team', team, names);
      issues.push({ path: ['inspections', index, 'team'], message });
    }
    previous = time;
  });
  if (replaceAt !== null && replaceAt <= previous) {
    const message = `${replaceAt} is not after the last inspection, at ${previous}. Replace later, or drop the inspections from then on.`;
    issues.push({ path: ['replaceAt'], message });
  }
  return issues;
}

export function spaceOf(asset: Asset): SpaceDefinition {
  const ages = ageRange(asset.timeToDefect, asset.delayTime);
  return {
    variables: {
      inspections: sequence({
        ...ages,
        maxLength: asset.maxInspections,
        choices: asset.teams.length,
        periodic: asset.schedule === 'periodic',
        atMaxLength: `The plan uses all ${asset.maxInspections} inspections allowed. A higher parameters.maxInspections may give a better one.`,
      }),
      replaceAt: real({ ...ages, never: true }),
    },
    order: [['inspections', 'replaceAt']],
  };
}

export function toPlan({ inspections, replaceAt }: Schedule, { teams }: Asset): Plan {
  return {
    inspections: inspections.times.map((time, index) => ({
      time,
      team: teams[inspections.choices[index]].name,
    })),
    replaceAt: replaceAt === Infinity ? null : replaceAt,
  };
}

export function toSchedule({ inspections, replaceAt }: Plan, { teams }: Asset): Schedule {
  return {
    inspections: {
      times: inspections.map(({ time }) => time),
      choices: inspections.map(({ team }) => teams.findIndex(({ name }) => name === team)),
    },
    replaceAt: replaceAt ?? Infinity,
  };
}

export function describe({ inspections, replaceAt }: Plan): Instruction[] {
  return [
    ...inspections.map(({ time, team }, index) =>
      index > 0 && time < inspections[index - 1].time * (1 + SAME_AGE)
        ? { when: 'Straight after', action: 'Inspect again', who: team }
        : { when: time, action: 'Inspect', who: team },
    ),
    ...(replaceAt === null ? [] : [{ when: replaceAt, action: 'Replace' }]),
    {
      when: inspections.length > 0 ? 'Defect reported, or failure' : 'Failure',
      action: 'Replace at once',
    },
  ];
}
