import { onSequences } from './move';

/** Exchanges the choices of any two entries that differ. */
export const swap = onSequences({
  size: ({ choices }) => unlikePairs(choices).length,

  apply({ choices }, index) {
    const [first, second] = unlikePairs(choices)[index];
    [choices[first], choices[second]] = [choices[second], choices[first]];
    return [first, second];
  },
});

function unlikePairs(choices: readonly number[]): [number, number][] {
  const pairs: [number, number][] = [];
  for (let second = 1; second < choices.length; second++) {
    for (let first = 0; first < second; first++) {
      if (choices[first] !== choices[second]) pairs.push([first, second]);
    }
  }
  return pairs;
}
