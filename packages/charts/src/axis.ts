import type { ScaleOptions } from '@observablehq/plot';

export interface Axis {
  readonly label: string;
  /** Both ends, which differ. The first is at the left, or at the bottom. */
  readonly domain: readonly [number, number];
  readonly log?: boolean;
  readonly ticks?: readonly number[];
  readonly format: (value: number) => string;
}

const MAX_TICKS = 7;
/** What fits along a narrow chart. */
const MOST_CHARACTERS = 42;
/** Values that differ by less than this share differ by rounding alone. */
const FLAT = 1e-9;

export function scaleOf({ label, domain, log, ticks, format }: Axis): ScaleOptions {
  return {
    type: log ? 'log' : 'linear',
    domain,
    label,
    labelArrow: 'none',
    labelAnchor: 'center',
    grid: true,
    ticks: ticks ?? (log ? logTicks(domain) : 5),
    tickFormat: format,
  };
}

/** Powers of ten, thinned until their labels fit; with 2 and 5 between them on a short axis. */
function logTicks(domain: Axis['domain']): number[] {
  const [low, high] = [Math.min(...domain), Math.max(...domain)];
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const leading = high / low < 100 ? [1, 2, 5] : [1];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => first + index)
    .flatMap((power) => leading.map((digit) => Number(`${digit}e${power}`)))
    .filter((tick) => tick >= low && tick <= high);
  const stride = Math.ceil(ticks.length / MAX_TICKS);
  return ticks.filter((_, index) => index % stride === 0);
}

export interface AxisSettings {
  /** Reach down, or up, to 0. */
  readonly zero?: boolean;
  /** The values are above 0. */
  readonly log?: boolean;
  /** Ticks fall on whole numbers. */
  readonly whole?: boolean;
  /** End at the values themselves, not at the ticks beyond them. */
  readonly tight?: boolean;
  /** Few ticks, for a short axis. */
  readonly few?: boolean;
}

/** An axis that holds the finite ones of some values, with round ticks whose labels differ. */
export function axisFor(
  label: string,
  values: readonly number[],
  settings: AxisSettings = {},
): Axis {
  const { zero, log, whole, tight, few } = settings;
  let [low, high] = zero && !log ? [0, 0] : [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high) [low, high] = [1, 1];
  if (log) {
    const domain = [low, Math.max(high, 2.5 * low)] as const;
    return { label, domain, log, format: (tick) => tickFormat([tick])(tick) };
  }
  if (high - low <= FLAT * Math.abs(high)) {
    const room = whole ? 1 : Math.abs(high) / 20 || 1;
    [low, high] = [low >= 0 ? Math.max(0, low - room) : low - room, high + room];
  }
  // Long labels need more room.
  const usual = ticksOver(low, high, 5, whole);
  const long = usual.map(tickFormat(usual)).join('  ').length > MOST_CHARACTERS;
  const all = long || few ? ticksOver(low, high, 3, whole) : usual;
  const domain = tight ? ([low, high] as const) : ([all[0], all[all.length - 1]] as const);
  const ticks = all.filter((tick) => tick >= domain[0] && tick <= domain[1]);
  return { label, domain, ticks, format: tickFormat(all) };
}

/** Round values from one at or below `low` to one at or above `high`, in about so many steps. */
function ticksOver(low: number, high: number, steps: number, whole?: boolean): number[] {
  const rough = Math.max((high - low) / steps, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((digit) => digit * power >= 0.8 * rough) ?? 10);
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(14)),
  );
}

/** One notation for all the ticks of an axis: plain, or with an exponent if tiny or huge. */
function tickFormat(ticks: readonly number[]): Axis['format'] {
  const size = Math.max(...ticks.map(Math.abs));
  const plain = size >= 1e-3 && size < 1e6;
  return (tick) =>
    (plain || tick === 0 ? String(tick) : tick.toExponential().replace('e+', 'e')).replace(
      /^-/,
      '−',
    );
}

/** The ticks' labels. */
export function labelsOf(axis: Axis): string[] {
  const ticks = axis.ticks ?? (axis.log ? logTicks(axis.domain) : axis.domain);
  return ticks.map((tick) => axis.format(tick));
}
