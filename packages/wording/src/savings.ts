import { type Baseline, formatNumber, type Metrics, type Result } from '@maintopt/core';
import { distinctDigits, quantity } from './figures';

/** Below this share, a difference is the rounding of the formulas. */
const NEGLIGIBLE = 1e-7;

/** What the plan gains or loses against each baseline, a sentence each. */
export function savingSentences(result: Result, metrics: Metrics): string[] {
  const { current, runToFailure } = result.baselines;
  const against = (name: string, baseline: Baseline) => {
    const caveat = baseline.feasible ? '' : ', which breaks the constraints';
    return `Against ${name}${caveat}: ${difference(result, baseline, metrics)}.`;
  };
  return [
    ...(current ? [against('the current plan', current)] : []),
    against('running to failure', runToFailure),
  ];
}

function difference(result: Result, baseline: Baseline, metrics: Metrics): string {
  const { metric: name, direction } = result.objective;
  const metric = metrics[name];
  const [before, after] = [baseline.metrics[name], result.metrics[name]];
  const label = `"${metric.label}"`;
  const { saving } = baseline;
  if (saving !== null && Math.abs(saving) < NEGLIGIBLE) return `no change in ${label}`;

  const show = (value: number) => quantity(value, metric, result.units);
  if (saving === null || metric.unit === 'probability') {
    const verb = after < before ? 'falls' : 'rises';
    return `${label} ${verb} from ${show(before)} to ${show(after)}${doubt(baseline, false)}`;
  }
  const share = `${formatNumber(100 * Math.abs(saving), 3)} %`;
  const amount = `${show(Math.abs(after - before))} (${share})`;
  const isCost = metric.unit.startsWith('cost') && direction === 'minimize' && !metric.partOf;
  const words = isCost
    ? after < before
      ? `saves ${amount}`
      : `costs ${amount} more`
    : `${label} is ${amount} ${after < before ? 'lower' : 'higher'}`;
  return words + doubt(baseline, true);
}

/** The interval of a simulated saving, as shares of the baseline. */
function doubt({ savingInterval }: Baseline, withRange: boolean): string {
  if (!savingInterval) return '';
  const [low, high] = savingInterval;
  if (low < 0 && high > 0) return ', which may be simulation noise';
  if (!withRange || low === high) return '';
  const ends = savingInterval.map((end) => 100 * Math.abs(end)).sort((a, b) => a - b);
  const digits = formatNumber(ends[0], 3) === formatNumber(ends[1], 3) ? distinctDigits(ends) : 3;
  return `; 95 % interval ${ends.map((end) => formatNumber(end, digits)).join(' to ')} %`;
}
