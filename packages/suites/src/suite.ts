import { ageReplacementCases } from './age-replacement/cases';
import type { Case } from './case';
import { fixedVisitsCases } from './fixed-visits/cases';
import { inspectionFrequencyCases } from './inspection-frequency/cases';
import { cappedInspectorCases } from './inspector-assignment/capped-cases';
import { inspectorCases } from './inspector-assignment/cases';
import { multiComponentCases } from './multi-component/cases';
import { opportunisticCases } from './opportunistic/cases';

const SUITES = new Map<string, () => Case[]>([
  ['inspector-assignment', inspectorCases],
  ['inspector-capped', cappedInspectorCases],
  ['fixed-visits', fixedVisitsCases],
  ['opportunistic', opportunisticCases],
  ['multi-component', multiComponentCases],
  ['inspection-frequency', inspectionFrequencyCases],
  ['age-replacement', ageReplacementCases],
]);

export const suiteNames: readonly string[] = [...SUITES.keys()];

/** The cases of a built-in suite. `SUITE/PART` gives the case PART, or else those named `PART-...`. */
export function suite(name: string): Case[] | undefined {
  const [whole, ...rest] = name.split('/');
  const cases = SUITES.get(whole)?.();
  if (!cases || rest.length === 0) return cases;
  const part = rest.join('/');
  const exact = cases.filter(({ id }) => id === part);
  const chosen = exact.length > 0 ? exact : cases.filter(({ id }) => id.startsWith(`${part}-`));
  return chosen.length > 0 ? chosen : undefined;
}
