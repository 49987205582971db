import type { Metrics, Result } from 'maintopt';
import { distinctDigits, quantity } from './figures';

/** Each constraint, and whether the plan meets it. */
export function constraintSentences({ constraints, units }: Result, metrics: Metrics): string[] {
  return constraints.map(({ metric: name, bound, limit, value, miss }) => {
    const metric = metrics[name];
    const digits = miss > 0 ? distinctDigits([value, limit]) : undefined;
    const show = (number: number) => quantity(number, metric, units, digits);
    const rule = `"${metric.label}" ${bound === 'max' ? 'at most' : 'at least'} ${show(limit)}`;
    if (miss === 0) return `Met: ${rule}. It is ${show(value)}.`;
    const by = quantity(miss, metric, units).replace(/ %$/, ' percentage points');
    const excess = Number.isFinite(miss) ? `, ${by} too ${bound === 'max' ? 'high' : 'low'}` : '';
    return `NOT MET: ${rule}. It is ${show(value)}${excess}.`;
  });
}
