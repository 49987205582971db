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
