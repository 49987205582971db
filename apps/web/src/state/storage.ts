/** Raise it when a stored shape changes. What another version stored is left alone, and not read. */
const FORMAT_VERSION = 1;

type Area = 'sessionStorage' | 'localStorage';

const nameOf = (key: string) => `maintopt:${FORMAT_VERSION}:${key}`;

/** Reads from the first area that has a value, and writes to all. A browser may refuse either. */
function store(...areas: Area[]) {
  const readFrom = (area: Area, key: string): unknown => {
    try {
      const stored = JSON.parse(window[area].getItem(nameOf(key)) ?? '') as Record<string, unknown>;
      return stored.formatVersion === FORMAT_VERSION ? stored.value : undefined;
    } catch {
      return undefined;
    }
  };
  return {
    read: <Value>(key: string) =>
      areas.reduce<unknown>((found, area) => found ?? readFrom(area, key), undefined) as
        Value | undefined,

    /** Whether it was stored. */
    write(key: string, value: unknown): boolean {
      const text = JSON.stringify({ formatVersion: FORMAT_VERSION, value });
      try {
        for (const area of areas) window[area].setItem(nameOf(key), text);
        return true;
      } catch {
        return false;
      }
    },
  };
}

export const sessionOnly = store('sessionStorage');

/** A tab that is reloaded finds its own edits, and a new tab finds the latest of any. */
export const lasting = store('sessionStorage', 'localStorage');
