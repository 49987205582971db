import { InvalidArgumentError } from 'commander';

/** The parser of a flag that takes a whole number in this range. */
export function wholeNumber(least: number, most: number) {
  return (text: string): number => {
    if (/^\d+$/.test(text) && +text >= least && +text <= most) return +text;
    throw new InvalidArgumentError(`Write a whole number from ${least} to ${most}.`);
  };
}
