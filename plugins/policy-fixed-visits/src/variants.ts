import type { Parameters } from './parameters';

/** The problem as stated, the policy without inspections, and each extension that is still off. */
export function variants(stated: Parameters): { name: string; parameters: Parameters }[] {
  const { visitInterval, costs, inspectEvery, lateInspections, maxInspections } = stated;
  const all = [{ name: 'as stated', parameters: stated }];
  const add = (name: string, change: Partial<Parameters>) =>
    all.push({ name, parameters: { ...stated, ...change } });

  if (maxInspections !== 0 || lateInspections) {
    add('no inspections', { maxInspections: 0, lateInspections: false, inspectEvery: 1 });
  }
  if (inspectEvery !== 'free') add('inspect every N-th visit', { inspectEvery: 'free' });
  if (!lateInspections) add('inspect again late in life', { lateInspections: true });
  if (inspectEvery !== 'free' && !lateInspections) {
    add('every N-th visit, and again late', { inspectEvery: 'free', lateInspections: true });
  }
  if (visitInterval !== 'free' && costs.visit > 0) {
    add('free visit interval', { visitInterval: 'free' });
  }
  return all;
}
