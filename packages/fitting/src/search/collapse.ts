import { type Evidence, sum } from '../evidence/evidence';
import { weibullCurve } from '../models/curves';
import type { Point } from '../models/family';
import type { Form } from '../models/form';

const LEAST_EVENTS = 5;
const LEAST_AGES = 3;
/** A component is a spike if its shape is this many times a single Weibull's, and above 10. */
const SPIKE = 5;
/** A component is a sliver if it holds less than this share of the events. */
const SLIVER = 0.1;

/** The single Weibull that a mixture has to beat, on the same evidence. */
export interface Rival {
  readonly shape: number;
  readonly value: number;
}

/** What a mixture's three further parameters must add to the log-likelihood, by the BIC. */
export const convincingGain = (events: number): number => 1.5 * Math.log(events);

/** For each component, the number of units that it accounts for in each row of the events. */
function shares(form: Form, { events }: Evidence, point: Point): number[][] {
  const delay = form.curves(point).slice(1);
  const [first, second] = [0, 2].map((at) =>
    events.logChances([weibullCurve(point[at], point[at + 1]), ...delay]),
  );
  return [1, -1].map((side) =>
    events.counts.map(
      (count, row) => count / (1 + Math.exp(side * (second[row] - first[row] - point[4]))),
    ),
  );
}

/** Why a peak of a mixture's likelihood is an accident of these records, if it is. */
export function collapse(
  form: Form,
  evidence: Evidence,
  { point, value }: { readonly point: Point; readonly value: number },
  rival?: Rival,
): string | undefined {
  const events = form.delay ? 'defects' : 'failures';
  const all = sum(evidence.events.counts);
  if (rival && value < rival.value + 1e-3) return 'Two Weibulls fit no better than one.';
  for (const [component, counts] of shares(form, evidence, point).entries()) {
    const total = sum(counts);
    if (!(total >= LEAST_EVENTS)) {
      return `One of its two Weibulls would rest on fewer than ${LEAST_EVENTS} ${events}.`;
    }
    const entropy = -sum(counts.map((count) => count && (count / total) * Math.log(count / total)));
    const isSharp = sum(counts.slice(0, evidence.events.sharp)) > total / 2;
    if (isSharp && Math.exp(entropy) < LEAST_AGES) {
      return `One of its two Weibulls collapses onto ${events} at tied ages.`;
    }
    if (!rival) continue;
    const isSpike = Math.exp(point[2 * component + 1]) > SPIKE * Math.max(rival.shape, 2);
    const needed = isSpike ? 2 : total < SLIVER * all ? 1 : 0;
    if (value - rival.value < needed * convincingGain(all)) {
      return `One of its two Weibulls collapses onto a cluster of ${events} that chance could give.`;
    }
  }
  return undefined;
}
