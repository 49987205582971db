/*
 * A smooth map between a share from 0 to 1 and an offset from 0 to `width`:
 *
 *     offset = width * share / (1 + (1 - share) * width / scale)
 *
 * It is linear where the scale is infinite. Where the range is much wider than the scale, half the
 * shares fall within one scale of its start.
 */

export function offsetAt(share: number, width: number, scale = Infinity): number {
  return (width * share) / (1 + ((1 - share) * width) / scale);
}

export function shareAt(offset: number, width: number, scale = Infinity): number {
  if (!(width > 0)) return 0;
  const share = (offset * (1 + width / scale)) / (width * (1 + offset / scale));
  return Math.min(1, Math.max(0, share));
}

/** The slope of the offset by the share. */
export function slopeByShare(share: number, width: number, scale = Infinity): number {
  return (width * (1 + width / scale)) / (1 + ((1 - share) * width) / scale) ** 2;
}

/** The slope of the offset by the width. */
export function slopeByWidth(share: number, width: number, scale = Infinity): number {
  return share / (1 + ((1 - share) * width) / scale) ** 2;
}
