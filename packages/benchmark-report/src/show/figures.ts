import { formatNumber } from '@maintopt/core';
import { TIE } from '../summary/targets';

/** Stands for a figure that runs without a result leave undefined. */
export const NONE = 'none';

/** With no trailing zeros. */
export function short(value: number, digits = 3): string {
  return String(Number(value.toPrecision(digits)));
}

export const percent = (share: number): string => `${short(100 * share)} %`;

export function gapText(gap: number): string {
  if (gap === Infinity) return NONE;
  if (gap > 100) return '>10000 %';
  return gap <= TIE ? '0' : `${short(100 * gap, 2)} %`;
}

export const objectiveText = (value: number | undefined): string =>
  value !== undefined && Number.isFinite(value) ? formatNumber(value, 7) : NONE;

export const countText = (value: number): string =>
  Number.isFinite(value) ? value.toFixed(0) : 'never';

export const pText = (p: number): string => (p < 1e-4 ? '<0.0001' : short(p));

export const plural = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
