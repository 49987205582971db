import { type Appraisal, formatNumber, type Metric, type Result, type Units } from '@maintopt/core';

/** As much of a metric as its wording needs. */
export type Measure = Pick<Metric, 'label' | 'unit'>;

const DIGITS = 4;
const MOST_SIMULATED_DIGITS = 6;
const MOST_DIGITS = 17;

/** A metric's unit in the problem's own words; empty if it has none, or the problem names none. */
export function unitOf(unit: Metric['unit'], { time, cost }: Units): string {
  const perTime = time ? `per ${time}` : '';
  const names: Record<Metric['unit'], string> = {
    cost: cost ?? '',
    time: time ?? '',
    'cost/time': cost ? `${cost}/${time ?? 'unit of time'}` : perTime,
    '1/time': perTime,
    probability: '',
    count: '',
  };
  return names[unit];
}

/** A metric's name, with its unit. */
export function heading({ label, unit }: Measure, units: Units): string {
  const name = unitOf(unit, units);
  return name ? `${label} (${name})` : label;
}

/** A metric's value. Probabilities are percentages. */
export function figure(value: number, { unit }: Measure, digits = DIGITS, error = 0): string {
  const [scale, suffix] = unit === 'probability' ? [100, ' %'] : [1, ''];
  const uncertain = error > 0 && Number.isFinite(value);
  const text = uncertain
    ? withError(scale * value, scale * error)
    : formatNumber(scale * value, digits);
  return text + suffix;
}

export const MARGIN_LEGEND = '± spans the 95 % interval';

/** A plan's metric; if it is simulated, with the longer arm of its 95 % interval. */
export function appraised(appraisal: Appraisal, name: string, metric: Measure): string {
  const value = appraisal.metrics[name];
  const error = appraisal.standardErrors?.[name];
  if (error === Infinity) return 'unknown';
  const [low, high] = (error && appraisal.intervals?.[name]) || [value, value];
  return figure(value, metric, DIGITS, Math.max(value - low, high - value));
}

/** A simulated metric's 95 % interval in words, unless it has no width or no end. */
export function intervalOf({ intervals, units }: Result, name: string, metric: Measure) {
  const [low, high] = intervals?.[name] ?? [0, 0];
  if (!(low < high && Number.isFinite(high - low))) return undefined;
  const digits = distinctDigits([low, (low + high) / 2, high]);
  return `${figure(low, metric, digits)} to ${quantity(high, metric, units, digits)}`;
}

/** A value with its unit, for a sentence. */
export function quantity(value: number, metric: Measure, units: Units, digits = DIGITS): string {
  const unit = Number.isFinite(value) ? unitOf(metric.unit, units) : '';
  return `${figure(value, metric, digits)} ${unit}`.trimEnd();
}

/** The error to one digit, or two if the first is 1, and the value to the same decimal place. */
function withError(value: number, error: number): string {
  const order = (text: string) => Number(text.split('e')[1]);
  const errorDigits = error.toExponential(1).startsWith('1') ? 2 : 1;
  const places = order(value.toExponential()) - order(error.toExponential(errorDigits - 1));
  const digits = Math.min(MOST_SIMULATED_DIGITS, Math.max(1, places + errorDigits || 1));
  return `${formatNumber(value, digits)} ± ${formatNumber(error, errorDigits)}`;
}

/** The fewest significant digits, from the usual number up, at which different values differ. */
export function distinctDigits(values: readonly number[]): number {
  const count = new Set(values).size;
  let digits = DIGITS;
  const shown = () => new Set(values.map((value) => formatNumber(value, digits))).size;
  while (digits < MOST_DIGITS && shown() < count) digits++;
  return digits;
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** How far a value is from the best, as a share of it. */
export function behind(value: number, best: number): string {
  if (value === best) return 'best';
  const share = Math.abs(value / best - 1);
  if (!Number.isFinite(share)) return '';
  return share < 1e-5 ? '< 0.001 %' : `${formatNumber(100 * share, 2)} %`;
}
