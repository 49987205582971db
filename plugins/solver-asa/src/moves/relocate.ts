import { insertAt } from './insert';
import { onSequences } from './move';
import { removeAt } from './remove';

/** Moves an entry to another gap: the only way to rebalance a sequence at its greatest length. */
export const relocate = onSequences({
  size: ({ times }) => times.length * (times.length - 1),

  apply(sequence, index, context) {
    const { length } = sequence.times;
    const from = index % length;
    const to = (from + 1 + Math.floor(index / length)) % length;
    const choice = sequence.choices[from];
    removeAt(sequence, from);
    return insertAt(sequence, to, choice, context);
  },
});
