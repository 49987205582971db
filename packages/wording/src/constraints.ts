import type { Metrics, Result } from '@maintopt/core';
import { distinctDigits, intervalOf, quantity } from './figures';

/** Each constraint, and whether the plan meets it. */
export function constraintSentences(result: Result, metrics: Metrics): string[] {
  const { constraints, units } = result;
  return constraints.map(({ metric: name, bound, limit, value, miss, confirmed }) => {
    const metric = metrics[name];
    // A limit of 99.999 % must not read as 100.0 %.
    const apart = [...(miss > 0 ? [value] : []), ...(metric.unit === 'probability' ? [1] : [])];
    const digits = distinctDigits([limit, ...apart]);
    const show = (number: number) => quantity(number, metric, units, digits);
    const rule = `"${metric.label}" ${bound === 'max' ? 'at most' : 'at least'} ${show(limit)}`;
    if (confirmed === false) {
      const interval = intervalOf(result, name, metric);
      return `NOT CONFIRMED: ${rule}. It ${interval ? `is ${interval}` : 'cannot be estimated'}.`;
    }
    if (miss === 0) return `Met: ${rule}. It is ${show(value)}.`;
    const by = quantity(miss, metric, units).replace(/ %$/, ' percentage points');
    const excess = Number.isFinite(miss) ? `, ${by} too ${bound === 'max' ? 'high' : 'low'}` : '';
    return `NOT MET: ${rule}. It is ${show(value)}${excess}.`;
  });
}
