/** What a terminal would obey, or hide: controls, direction overrides and invisible spaces. */
const UNSAFE = /[\p{Cc}\u200b\u2028-\u202e\u2060\u2066-\u2069\ufeff]/gu;

/** Text that a terminal shows as it is, on one line. The escapes are JSON's. */
export function plain(text: string): string {
  return text.replace(UNSAFE, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
