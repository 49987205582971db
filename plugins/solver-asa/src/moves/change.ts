import { copyPoint, type Point, type Variable } from '@maintopt/core';
import { type Context, join, type Move, onSequences } from './move';

const changeEntry = onSequences({
  size: ({ times }, { choices }) => times.length * (choices - 1),

  apply({ choices }, index, { variable }) {
    const position = index % choices.length;
    const turn = 1 + Math.floor(index / choices.length);
    choices[position] = (choices[position] + turn) % variable.choices;
    return [position];
  },
});

/** Changes one discrete thing: an entry's choice, a choice, an integer, or whether it is "never". */
export const change: Move = (from, context) => {
  const { space } = context;
  const scalars = space.variables.map((variable) => {
    const values = otherValues(variable, from[variable.name], context);
    const at = (index: number) => {
      const point = space.repair({ ...copyPoint(from), [variable.name]: values[index]() });
      return { point, free: space.coordinates(point) };
    };
    return { size: values.length, at };
  });
  return join([changeEntry(from, context), ...scalars]);
};

function otherValues(
  variable: Variable & { name: string },
  value: Point[string],
  { space, random }: Context,
): (() => number)[] {
  if (variable.kind === 'sequence' || typeof value !== 'number') return [];
  if (variable.kind === 'choice') {
    const { count } = variable;
    return Array.from({ length: count - 1 }, (_, turn) => () => (value + turn + 1) % count);
  }
  const anyValue = () => {
    const drawn = space.sample(random)[variable.name] as number;
    return drawn < Infinity ? drawn : variable.min + (variable.scale ?? 0);
  };
  if (value === Infinity) return [anyValue];
  const never = variable.never ? [() => Infinity] : [];
  if (variable.kind === 'real' || variable.min === variable.max) return never;
  const stride = () => (2 + Math.abs(value - variable.min) / 2) * random.normal();
  const steps = [value - 1, value + 1].filter((to) => to >= variable.min && to <= variable.max);
  return [...steps.map((to) => () => to), () => value + stride(), anyValue, ...never];
}
