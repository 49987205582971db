import type { Sequence } from '@maintopt/core';
import { onSequences } from './move';

/** Takes out any one entry. */
export const remove = onSequences({ size: ({ times }) => times.length, apply: removeAt });

export function removeAt({ times, choices }: Sequence, position: number): number[] {
  times.splice(position, 1);
  choices.splice(position, 1);
  return [position - 1, position];
}
