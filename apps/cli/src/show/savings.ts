import { type Baseline, formatNumber, type Metrics, type Result } from 'maintopt';
import { quantity } from './figures';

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
    return `${label} ${verb} from ${show(before)} to ${show(after)}${doubt(result, baseline)}`;
  }
  const share = `${formatNumber(100 * Math.abs(saving), 3)} %`;
  const amount = `${show(Math.abs(after - before))} (${share})`;
  const isCost = metric.unit.startsWith('cost') && direction === 'minimize' && !metric.partOf;
  const words = isCost
    ? after < before
      ? `saves ${amount}`
      : `costs ${amount} more`
    : `${label} is ${amount} ${after < before ? 'lower' : 'higher'}`;
  return words + doubt(result, baseline);
}

/** Both plans meet the same random numbers, so this overstates the error of their difference. */
function doubt(result: Result, baseline: Baseline): string {
  const { metric } = result.objective;
  const errors = [result, baseline].map(({ standardErrors }) => standardErrors?.[metric] ?? 0);
  const gap = Math.abs(result.metrics[metric] - baseline.metrics[metric]);
  return gap < 2 * Math.hypot(...errors) ? ', which may be simulation noise' : '';
}
