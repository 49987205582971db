import { onSequences } from './move';

/** The most gaps that are refilled at once, and the most entries that this may add. */
const WIDEST = 12;
const MOST_ADDED = 12;

/**
 * Replaces a stretch by another number of entries, evenly spaced and of one choice. It crosses the
 * ridge where one more entry does not pay but several do.
 */
export const refill = onSequences({
  size: ({ times }, { maxLength, choices }) => (maxLength > 1 ? (times.length + 1) * choices : 0),

  apply({ times, choices }, index, { variable, random }) {
    const first = Math.floor(index / variable.choices);
    const dropped = random.integer(Math.min(WIDEST, times.length - first + 1));
    const room = variable.maxLength - times.length;
    const count = random.integer(dropped + Math.min(room, MOST_ADDED) + 1);
    let from = times[first - 1] ?? variable.min;
    const scale = variable.scale ?? variable.max - variable.min;
    const to = times[first + dropped] ?? (times.at(-1) ?? from) + scale * random.uniform();
    // What is worth doing often lies at the far end of a long gap.
    if (random.uniform() < 0.5) from += (to - from) * random.uniform();
    const added = Array.from(
      { length: count },
      (_, at) => from + ((to - from) * (at + 1)) / (count + 1),
    );
    times.splice(first, dropped, ...added);
    choices.splice(first, dropped, ...added.map(() => index % variable.choices));
    return Array.from({ length: count + 2 }, (_, at) => first - 1 + at);
  },
});
