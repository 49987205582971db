/** A contract's checks, by what each promises. */
export type Suite<Subject> = Record<string, (subject: Subject) => void | Promise<void>>;

const MAX_SHOWN = 300;

export class ConformanceError extends Error {
  override readonly name = 'ConformanceError';
}

/** The message is built only on failure, since some demands stand in long loops. */
export function demand(holds: unknown, message: () => string): asserts holds {
  if (!holds) throw new ConformanceError(message());
}

/** Whether two numbers differ by no more than a share of the larger. NaN is close to nothing. */
export function isClose(a: number, b: number, share: number): boolean {
  const difference = Math.abs(a - b);
  return (
    a === b || (difference < Infinity && difference <= share * Math.max(Math.abs(a), Math.abs(b)))
  );
}

/** Deep equality, with numbers as in `isClose`. An undefined key is a missing one. */
export function isAlike(a: unknown, b: unknown, share = 0): boolean {
  if (typeof a === 'number' && typeof b === 'number') return isClose(a, b, share);
  if (!isRecord(a) || !isRecord(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isAlike(a[key], b[key], share));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** As JSON, but short, and with the numbers that JSON lacks. */
export function show(value: unknown): string {
  const readable = (_: string, each: unknown) =>
    typeof each === 'number' ? `<${Number(each.toPrecision(8))}>` : each;
  const text = String(JSON.stringify(value, readable)).replace(/"<([\w.+-]+)>"/g, '$1');
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text;
}
