import type { Sequence } from '@maintopt/core';
import { type EditContext, onSequences } from './move';

/** Adds an entry in any gap, with any choice. */
export const insert = onSequences({
  size: ({ times }, { maxLength, choices }) =>
    times.length < maxLength ? (times.length + 1) * choices : 0,

  apply(sequence, index, context) {
    const { choices } = context.variable;
    return insertAt(sequence, Math.floor(index / choices), index % choices, context);
  },
});

export function insertAt(
  { times, choices }: Sequence,
  position: number,
  choice: number,
  { variable, random }: EditContext,
): number[] {
  const before = times[position - 1] ?? variable.min;
  const lastGap =
    position > 0
      ? before - (times[position - 2] ?? variable.min)
      : (variable.scale ?? variable.max - variable.min);
  const after = times[position] ?? before + 2 * lastGap * random.uniform();
  times.splice(position, 0, before + (after - before) * (0.25 + random.uniform() / 2));
  choices.splice(position, 0, choice);
  return [position - 1, position, position + 1];
}
