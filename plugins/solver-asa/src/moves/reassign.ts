import { onSequences } from './move';

/**
 * Gives one choice to many entries at once: to all that share another choice, or to a stretch.
 * Where merely using a choice has a cost, no single change can show the gain of dropping it.
 */
export const reassign = onSequences({
  size: ({ times }, { choices }) => (times.length > 1 && choices > 1 ? 2 * choices : 0),

  apply({ choices }, index, { random }) {
    const choice = Math.floor(index / 2);
    const [from, to] = [random.integer(choices.length), random.integer(choices.length)];
    const dropped = choices[from];
    const inStretch = (position: number) => (position - from) * (position - to) <= 0;
    const positions = [...choices.keys()].filter((position) =>
      index % 2 === 0 ? choices[position] === dropped : inStretch(position),
    );
    for (const position of positions) choices[position] = choice;
    return positions;
  },
});
