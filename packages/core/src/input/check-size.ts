import { InputError, type Path } from './input-error';

export const MAX_DEPTH = 32;
const MAX_VALUES = 200_000;

/** Refuses, before any schema walks it, a value that is too deep, too large or contains itself. */
export function checkSize(value: unknown): void {
  let count = 0;
  const visit = (each: unknown, path: Path): void => {
    if (++count > MAX_VALUES) refuse([], `Holds more than ${MAX_VALUES} values. Shorten it.`);
    if (typeof each !== 'object' || each === null) return;
    if (path.length >= MAX_DEPTH) {
      refuse(path.slice(0, 4), `Is nested more than ${MAX_DEPTH} levels deep. Flatten it.`);
    }
    for (const [key, child] of Object.entries(each)) {
      // Schemas pass over this key in silence.
      if (key === '__proto__') refuse([...path, key], 'Unknown key "__proto__". Remove it.');
      visit(child, [...path, key]);
    }
  };
  visit(value, []);
}

function refuse(path: Path, message: string): never {
  throw new InputError([{ path, message }]);
}
