import { formatNumber } from '@maintopt/core';
import { sum } from './evidence/evidence';
import type { Form } from './models/form';
import type { Estimate, Fit } from './result';
import { convincingGain, type Rival } from './search/collapse';
import type { Maximum } from './search/settle';

/** What a user of one fit should know. `oldest` is the greatest age in the records. */
export function warningsOf(
  form: Form,
  { point, peak, evidence }: Maximum,
  { parameters, figures }: Pick<Fit<unknown>, 'parameters' | 'figures'>,
  single: Rival,
  oldest: number,
): string[] {
  const warnings = [];
  if (
    form.delay &&
    ['timeToDefect.median', 'delayTime.mean'].some((key) => isVague(figures[key]))
  ) {
    warnings.push(
      'The records hardly tell the time to defect from the delay time: an interval spans more than a factor of 10. More units, or more inspections of each, would help.',
    );
  }
  const open = Object.keys(parameters).filter((path) => !isBounded(parameters[path]));
  if (open.length > 0) warnings.push(`The records do not bound ${open.join(', ')} on both sides.`);

  const outliving = Math.exp(form.curves(point)[0].logSurvival(oldest, Math.log(oldest)));
  if (outliving > 0.5) {
    warnings.push(
      `The records end at age ${formatNumber(oldest)}, which ${Math.floor(100 * outliving)} % of units would outlive. The mean and the median are extrapolations, and rest on the choice of distribution.`,
    );
  }
  if (
    form.distribution === 'mixture' &&
    peak.value - single.value < convincingGain(sum(evidence.events.counts))
  ) {
    warnings.push(
      'The evidence for two populations is weak: by the stricter BIC, one Weibull is better. Its intervals are rough. Use the mixture only if you know of a cause for it.',
    );
  }
  return warnings;
}

const isBounded = ({ lower, upper }: Estimate) => lower !== null && upper !== null;

const isVague = ({ lower, upper }: Estimate) => (upper ?? Infinity) > 10 * (lower ?? 0);
