import {
  choice,
  definePlugin,
  definePolicy,
  integer,
  type Point,
  type Problem,
  real,
  type Sequence,
  sequence,
  type SolveOptions,
  type Solver,
  type SpaceDefinition,
} from '@maintopt/core';
import { z } from 'zod';
import type { Scale } from '../units';

type Ability = Solver['handles'][number];

/** A problem to give a solver. */
export interface Exercise {
  readonly title: string;
  readonly problem: Problem;
  readonly settings?: SolveOptions;
  /** The least objective, if it is known. */
  readonly optimum?: number;
}

/** A bowl whose lowest point has a loss of 1, with times in units of `time`. */
interface Bowl {
  space(time: number): SpaceDefinition;
  start(time: number): Point;
  loss(point: Point, time: number): number;
}

const miss = (value: number | Sequence, target: number, time = 1) =>
  ((Math.min((value as number) / time, 12) - target) / 4) ** 2;
const range = (time: number) => ({ min: 0, max: 10 * time, atMax: null });

const BOWLS = {
  // The best `edge` is on its bound, which tempts a solver to step outside.
  reals: {
    space: (time) => ({
      variables: {
        first: real(range(time)),
        last: real({ ...range(time), never: true }),
        edge: real(range(time)),
      },
      order: [['first', 'last']],
    }),
    start: (time) => ({ first: 9 * time, last: Infinity, edge: 5 * time }),
    loss: ({ first, last, edge }, time) =>
      1 + miss(first, 2, time) + miss(last, 5, time) + (edge as number) / time / 20,
  },
  integers: {
    space: (time) => ({
      variables: { first: real(range(time)), count: integer({ min: 0, max: 6 }), way: choice(3) },
    }),
    start: (time) => ({ first: 9 * time, count: 0, way: 0 }),
    loss: ({ first, count, way }, time) =>
      1 + miss(first, 2, time) + 4 * miss(count, 4) + (way === 2 ? 0 : 0.5),
  },
  sequences: {
    space: (time) => ({
      variables: {
        first: real(range(time)),
        visits: sequence({ min: 0, max: 10 * time, maxLength: 3, choices: 1 }),
      },
      order: [['first', 'visits']],
    }),
    start: (time) => ({ first: 8 * time, visits: { times: [], choices: [] } }),
    loss({ first, visits }, time) {
      const { times } = visits as Sequence;
      const misses = times.reduce((sum, each, at) => sum + miss(each, 4 + 3 * at, time), 0);
      return 1 + miss(first, 2, time) + misses + Math.abs(times.length - 2);
    },
  },
} satisfies Record<string, Bowl>;

/** A plan is its point as text, since JSON has no Infinity. */
const planOf = (point: Point) => ({ point: JSON.stringify(point) });
const pointOf = (plan: { point: string }) =>
  JSON.parse(plan.point, (_, value: unknown) => value ?? Infinity) as Point;

const bowl = definePolicy({
  id: 'conformance-bowl',
  summary: 'A smooth bowl with a known optimum.',
  parameters: () =>
    z.strictObject({
      kind: z.enum(['reals', 'integers', 'sequences']),
      time: z.number(),
      cost: z.number(),
    }),
  plan: z.strictObject({ point: z.string() }),
  metrics: {
    loss: { label: 'Loss', unit: 'cost', of: 'loss' },
    first: { label: 'First', unit: 'time', of: 'first' },
  },
  example: { parameters: { kind: 'reals', time: 1, cost: 1 }, plan: planOf(BOWLS.reals.start(1)) },
  prepare({ kind, time, cost }) {
    const shape: Bowl = BOWLS[kind];
    const exactAt = (point: Point) => ({
      loss: cost * shape.loss(point, time),
      first: point.first as number,
    });
    let last: [plan: unknown, mean: ReturnType<typeof exactAt>] | undefined;
    const exact = (plan: { point: string }) =>
      (last = last?.[0] === plan ? last : [plan, exactAt(pointOf(plan))])[1];
    return {
      space: shape.space(time),
      runToFailure: planOf(shape.start(time)),
      toPlan: planOf,
      toPoint: pointOf,
      simulate: (plan, random) => ({
        loss: exact(plan).loss + (cost * (random.uniform() - 0.5)) / 10,
        first: exact(plan).first,
      }),
      exact,
      exactAt,
    };
  },
});

export const bowlPlugin = definePlugin({ id: 'conformance-bowl', policies: [bowl] });

/** An easy problem of reals, and one for each further thing that a solver says it handles. */
export function bowlsFor(
  handles: readonly Ability[],
  { time, cost }: Scale = { time: 1, cost: 1 },
): Exercise[] {
  const of = (kind: keyof typeof BOWLS) => ({ policy: bowl.id, parameters: { kind, time, cost } });
  const bowls: Record<Ability | 'reals', Omit<Exercise, 'title'>> = {
    reals: { problem: of('reals'), optimum: cost },
    integers: { problem: of('integers'), optimum: cost },
    sequences: { problem: of('sequences'), optimum: cost },
    constraints: {
      problem: { ...of('reals'), constraints: { first: { min: 4 * time } } },
      optimum: cost * (1 + miss(4, 2)),
    },
    noise: { problem: of('reals'), optimum: cost, settings: { replications: 10 } },
  };
  return (['reals', ...handles] as const).map((kind) => ({
    title: `a smooth bowl with ${kind}`,
    ...bowls[kind],
  }));
}
