import type { Constraint } from '@maintopt/core';

/** A constraint in the form: failures <= perCycle + perTime * length, in the mean cycle. */
export interface FailureLimit {
  readonly perCycle: number;
  readonly perTime: number;
}

/** The constraint in that form, if it has one. */
export function failureLimitOf({ metric, bound, limit }: Constraint): FailureLimit | undefined {
  switch (`${bound} ${metric}`) {
    case 'max failureProbability':
      return { perCycle: limit, perTime: 0 };
    case 'max failureFrequency':
      return { perCycle: 0, perTime: limit };
    case 'min meanTimeBetweenFailures':
      return limit > 0 ? { perCycle: 0, perTime: 1 / limit } : undefined;
    default:
      return undefined;
  }
}
