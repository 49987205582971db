import type { Case } from '../case';
import { inspectorCases } from './cases';

const MAX_INSPECTIONS = 6;

/** Table 7 with few enough inspections to enumerate. The best known plans all need more. */
export function cappedInspectorCases(): Case[] {
  return inspectorCases()
    .filter(({ id }) => id.startsWith('table7-'))
    .map(({ id, problem }) => ({
      id,
      problem: {
        ...problem,
        parameters: { ...problem.parameters, maxInspections: MAX_INSPECTIONS },
      },
      printed: [],
    }));
}
