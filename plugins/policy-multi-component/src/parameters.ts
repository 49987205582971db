import { fields, unknownName } from '@maintopt/core';
import { z } from 'zod';
import { MAX_COMPONENTS, MAX_RATIO, sizeIssues } from './limits';

const level = (description: string) => z.number().min(0).max(1e30).describe(description);
const positive = (description: string) =>
  z.number().positive({ abort: true }).min(1e-30).max(1e30).describe(description);
const names = (description: string) => z.array(fields.name(description)).max(MAX_COMPONENTS);

const component = z.strictObject({
  name: fields.name('What the subsystems and other components call it.'),
  monitored: z
    .boolean()
    .default(false)
    .describe('Whether a sensor shows its level at all times. If not, it has to be inspected.'),
  degradation: z
    .strictObject({
      shapePerTime: positive('The shape of the gain in level over one unit of time.').meta({
        unit: '1/time',
      }),
      rate: positive('The rate of that gain: its mean is shapePerTime / rate.'),
    })
    .describe('The gamma process by which its level rises from 0.'),
  failureLevel: positive('The level at which it fails.'),
  behind: names('A component that is in the way.')
    .default([])
    .describe('All the components that must be taken out to reach it.'),
  repairEffect: z
    .strictObject({
      min: level('The least that a repair takes off the level.'),
      max: level('The most that a repair takes off the level.'),
    })
    .describe('What a repair takes off the level: uniform between these.'),
  costs: z
    .strictObject({
      replacement: fields.cost('The cost of making it new.'),
      repair: fields.cost('The cost of an imperfect repair.'),
      inspection: fields.cost('The cost of inspecting it, if it is not monitored.').default(0),
      disassembly: fields.cost('The cost of taking it out and putting it back.').default(0),
    })
    .describe('What work on it costs.'),
});

export const STRATEGIES = ['time-based', 'condition-based', 'hybrid'] as const;

const shape = z.strictObject({
  strategy: z
    .enum(STRATEGIES)
    .default('hybrid')
    .describe('Whether time, condition or both decide what is done.'),
  horizon: fields.time('The time over which costs are added up.'),
  levels: z
    .enum(['absolute', 'fraction'])
    .default('absolute')
    .describe("Whether a plan's levels are absolute, or fractions of each failureLevel."),
  costs: z
    .strictObject({
      setup: fields.cost('Paid once whenever anything is replaced or repaired.').default(0),
      systemFailure: fields.cost('Paid at each failure of the system.').default(0),
    })
    .prefault({})
    .describe('The costs that belong to no one component.'),
  subsystems: z
    .array(names('A component of the subsystem.').min(1))
    .min(1)
    .max(MAX_COMPONENTS)
    .describe('Groups in series, each of components in parallel.'),
  components: z.array(component).min(1).max(MAX_COMPONENTS).describe('The parts that degrade.'),
});

export type Parameters = z.output<typeof shape>;
export type Component = z.output<typeof component>;
export type Strategy = Parameters['strategy'];
type Report = (path: (string | number)[], message: string) => void;

export const parameters = () =>
  shape.superRefine((given, context) => {
    const report: Report = (path, message) => context.addIssue({ code: 'custom', path, message });
    if (context.issues.length > 0) return;
    checkNames(given, report);
    given.components.forEach((each, index) => checkWear(each, ['components', index], report));
    if (context.issues.length > 0) return;
    for (const { path, message } of sizeIssues(given)) report([...path], message);
  });

function checkNames({ components, subsystems }: Parameters, report: Report): void {
  const known = components.map(({ name }) => name);
  const unknown = (name: string) => unknownName('component', name, known);
  const placed = new Set<string>();
  subsystems.forEach((members, group) =>
    members.forEach((name, at) => {
      const path = ['subsystems', group, at];
      if (!known.includes(name)) report(path, unknown(name));
      else if (placed.has(name)) report(path, `${quoted(name)} has a place already. List it once.`);
      placed.add(name);
    }),
  );
  components.forEach(({ name, behind }, index) => {
    const path = ['components', index, 'name'];
    if (known.indexOf(name) < index) {
      report(path, `Another component is called ${quoted(name)}. Give each its own name.`);
    } else if (!placed.has(name)) {
      report(path, `${quoted(name)} is in no subsystem. Add it to one of parameters.subsystems.`);
    }
    const stray = behind.findIndex((other) => !known.includes(other));
    if (stray >= 0) report(['components', index, 'behind', stray], unknown(behind[stray]));
  });
}

const quoted = (name: string) => JSON.stringify(name);

function checkWear(
  { degradation, failureLevel, repairEffect: { min, max } }: Component,
  path: (string | number)[],
  report: Report,
): void {
  const ratio = failureLevel * degradation.rate;
  if (ratio < 1 / MAX_RATIO.below || ratio > MAX_RATIO.above) {
    report(
      [...path, 'failureLevel'],
      `failureLevel times degradation.rate must lie between ${1 / MAX_RATIO.below} and ${MAX_RATIO.above.toExponential()}. Check that the two use the same unit of level.`,
    );
  } else if (max < min) {
    report([...path, 'repairEffect', 'max'], `Must be at least min, which is ${min}.`);
  } else if (max < failureLevel / MAX_RATIO.below) {
    report(
      [...path, 'repairEffect', 'max'],
      `After so slight a repair the component would fail again at once. Make it at least failureLevel / ${MAX_RATIO.below}.`,
    );
  }
}
