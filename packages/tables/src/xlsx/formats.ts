/** What a number format makes of a number, where that is more than its look. */
export type Format = 'date' | 'hours' | undefined;

const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 45],
  [47, 47],
  [50, 58],
];
const BUILT_IN_HOURS = 46;

export function formatOf(id: number, code?: string): Format {
  if (code === undefined) {
    if (id === BUILT_IN_HOURS) return 'hours';
    return BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last) ? 'date' : undefined;
  }
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*]./g, '');
  if (/\[h+\]/i.test(bare)) return 'hours';
  return /[dmyhs]/i.test(bare.replace(/\[[^\]]*\]|standard/gi, '')) ? 'date' : undefined;
}
