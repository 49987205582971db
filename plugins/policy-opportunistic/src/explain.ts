import type { Goal } from '@maintopt/core';
import { type Asset, USUAL_MAX_INSPECTIONS } from './parameters';
import type { Plan } from './plan';

/** Why the best plan does less than its variant allows, where that is known. */
export function explain(asset: Asset, plan: Plan, { objective }: Goal): string[] {
  const { variant, costs, opportunityRate, delayTime } = asset;
  const both = variant === 'general' || variant === 'policy-1';
  const mayInspect = both || variant === 'no-opportunities' || variant === 'inspections-only';
  const mayTakeOpportunities = both || variant === 'opportunities-only';
  const notes: string[] = [];
  if (mayInspect && plan.inspections === 0 && delayTime.mean === 0) {
    notes.push('The delay time is 0, so no inspection can find a defect before the failure.');
  }
  // With nothing due after it, the next longer series is the endless one, so no bound is reported.
  const isLongest = !asset.maxInspections && plan.inspections === USUAL_MAX_INSPECTIONS - 1;
  if (isLongest && plan.replaceAt === null) {
    notes.push('A higher parameters.maxInspections may give a better plan, with more inspections.');
  }
  if (!mayTakeOpportunities || plan.opportunitiesFrom !== null) return notes;
  if (opportunityRate === 0) notes.push('No opportunity is taken, since none arrives.');
  else if (both && objective.metric === 'costRate' && costs.opportunity >= costs.preventive) {
    notes.push('No opportunity is taken: it costs no less than a replacement at a chosen age.');
  }
  return notes;
}
