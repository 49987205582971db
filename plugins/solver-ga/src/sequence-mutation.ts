import type { Sequence } from '@maintopt/core';
import { type Breeding, pick, type SequenceGene } from './genes';

interface Site extends Breeding {
  readonly gene: SequenceGene;
  readonly spread: number;
  /** A stretch of entries, `to` left out. It has at least one. */
  readonly from: number;
  readonly to: number;
}

type Edit = (sequence: Sequence, site: Site) => void;

/** Makes one random change in place, to the times, the length or the choices. */
export function mutateSequence(
  sequence: Sequence,
  gene: SequenceGene,
  spread: number,
  { space, random }: Breeding,
): void {
  const { length } = sequence.times;
  if (length === 0) {
    sequence.times.push(space.valueAt(gene, random.uniform()));
    sequence.choices.push(random.integer(gene.choices));
    return;
  }
  // Stretches of every size are about equally likely, from one entry to all.
  const size = Math.min(length, Math.floor((2 * length) ** random.uniform()));
  const from = random.integer(length - size + 1);
  const edit = pick(gene.choices > 1 ? ALL_EDITS : TIME_EDITS, random);
  edit(sequence, { space, random, gene, spread, from, to: from + size });
}

const shift: Edit = ({ times }, { space, random, gene, spread, from, to }) => {
  const step = spread * random.normal();
  for (let at = from; at < to; at++) {
    times[at] = space.valueAt(gene, space.shareOf(gene, times[at]) + step);
  }
};

/** Widens or narrows the gaps of the stretch, and carries along all that follows. */
const stretch: Edit = ({ times }, { random, gene, spread, from, to }) => {
  const origin = times[from - 1] ?? gene.min;
  const end = times[to - 1];
  const growth = Math.expm1(4 * spread * random.normal());
  for (let at = from; at < times.length; at++) {
    times[at] += growth * (Math.min(times[at], end) - origin);
  }
};

/** One more entry: anywhere, or beyond the last by about the last gap. */
const insert: Edit = ({ times, choices }, { space, random, gene, from }) => {
  const last = times[times.length - 1];
  const appended = random.uniform() < 0.5;
  const gap = last - (times.at(-2) ?? gene.min);
  times.push(
    appended ? last + gap * (0.5 + random.uniform()) : space.valueAt(gene, random.uniform()),
  );
  choices.push(random.uniform() < 0.5 ? choices[from] : random.integer(gene.choices));
};

const remove: Edit = ({ times, choices }, { from, to }) => {
  times.splice(from, to - from);
  choices.splice(from, to - from);
};

const thicken: Edit = (sequence, { gene, from, to }) => respace(sequence, gene, from, to, 1);
const thin: Edit = (sequence, { gene, from, to }) => respace(sequence, gene, from, to, -1);

/**
 * Gives a stretch `change` more entries, with the same end and the same pattern of density: a good
 * schedule stays good, which it seldom does when one entry is squeezed in or taken out.
 */
export function respace(
  { times, choices }: Sequence,
  { min }: SequenceGene,
  from: number,
  to: number,
  change: number,
): void {
  const count = to - from + change;
  const places = Array.from({ length: count }, (_, at) => from + ((at + 1) * (to - from)) / count);
  const timeAt = (place: number) => {
    const next = Math.ceil(place) - 1;
    return times[next] - (next + 1 - place) * (times[next] - (times[next - 1] ?? min));
  };
  const choiceAt = (place: number) => choices[Math.max(from, Math.round(place) - 1)];
  times.splice(from, to - from, ...places.map(timeAt));
  choices.splice(from, to - from, ...places.map(choiceAt));
}

const reassign: Edit = ({ choices }, { random, gene, from, to }) => {
  choices.fill(random.integer(gene.choices), from, to);
};

/** Gives up one alternative altogether, which pays where using it at all has a price. */
const substitute: Edit = ({ choices }, { random, gene, from }) => {
  const dropped = choices[from];
  const taken = (dropped + 1 + random.integer(gene.choices - 1)) % gene.choices;
  for (let at = 0; at < choices.length; at++) if (choices[at] === dropped) choices[at] = taken;
};

const TIME_EDITS = [shift, stretch, insert, remove, thicken, thin];
const ALL_EDITS = [...TIME_EDITS, reassign, reassign, substitute];
