import { z } from 'zod';

/** Times and rates lie in this range, which keeps every mean and density within a double's. */
export const SMALLEST = 1e-30;
export const LARGEST = 1e30;

/** A number from `least` to `most`, with one message for both. */
export function between(least: number, most: number): z.ZodNumber {
  const error = () => `Must be from ${short(least)} to ${short(most)}.`;
  return z.number().min(least, { error }).max(most, { error });
}

/** A positive time. */
export function time(description: string): z.ZodNumber {
  return between(SMALLEST, LARGEST).meta({ unit: 'time' }).describe(description);
}

function short(limit: number): string {
  return (limit >= 1e6 ? limit.toExponential() : String(limit)).replace('+', '');
}
