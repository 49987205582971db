import type { Case } from '../case';
import { inspectorCases } from './cases';
import { FIGURES } from './figures';

const MAX_INSPECTIONS = 6;

/** Table 7 with few enough inspections to enumerate. A best plan that needs more no longer counts. */
export function cappedInspectorCases(): Case[] {
  return inspectorCases()
    .filter(({ id }) => id.startsWith('table7-'))
    .map(({ id, problem, best }) => ({
      id,
      problem: {
        ...problem,
        parameters: { ...(problem.parameters as object), maxInspections: MAX_INSPECTIONS },
      },
      ...(FIGURES[id].inspections <= MAX_INSPECTIONS && { best }),
      printed: [],
    }));
}
