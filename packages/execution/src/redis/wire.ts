const MARK = '#';

/** JSON that keeps Infinity, NaN and -0, as strings behind a mark. A text's own mark is doubled. */
export function encode(value: unknown): string {
  return JSON.stringify(value, (_, each: unknown) => {
    if (typeof each === 'string') return each.startsWith(MARK) ? MARK + each : each;
    if (Object.is(each, -0)) return `${MARK}-0`;
    return typeof each === 'number' && !Number.isFinite(each) ? MARK + each : each;
  });
}

export function decode(text: string): unknown {
  return JSON.parse(text, (_, each: unknown) => {
    if (typeof each !== 'string' || !each.startsWith(MARK)) return each;
    return each[1] === MARK ? each.slice(1) : Number(each.slice(1));
  });
}
