import type { ErrorCode, YAMLError } from 'yaml';
import { shorten } from './source-error';
import type { SourceText } from './source-text';

export const CURLY_QUOTES =
  'Curly quotes, as word processors write them, do not quote. Use straight ones: "like this".';
export const NO_SPACE = 'There is no space after the colon. Write "key: value".';
export const SLASH_COMMENT = 'Comments begin with "#", not with "//" or "/*".';

/** Only so much of a line is searched for signs. */
const LONGEST_LINE = 1000;

const MISALIGNED =
  'This does not line up with the lines around it. Indent the keys of one mapping alike, and ' +
  'write each as "key: value".';

/** What a faulty line may show of its cause, likeliest first. */
const SIGNS: readonly [RegExp, string][] = [
  [/^\s*(\/\/|\/\*)|\s\/\/\s/, SLASH_COMMENT],
  [/(^|[:,[{-])\s?[“”„‘’]/, CURLY_QUOTES],
  [/^[ -]*\w+:[^\s/]/, NO_SPACE],
  [/^[ -]*\w+ ?=/, 'Write "key: value", with a colon in place of "=".'],
  [/^[ -]*\w+：/, 'This colon is a full-width one. Write "key: value".'],
  [/^(<{7}|={7}|>{7})/, 'This is the mark of a merge conflict. Resolve it.'],
  [/^```/, 'This is the fence of a Markdown code block. Remove the line.'],
];

const MESSAGES: Partial<Record<ErrorCode, string>> = {
  BLOCK_AS_IMPLICIT_KEY:
    'A value runs into the next key. Give each key its own line, indent the keys of one mapping ' +
    'alike, and put text that holds ": " in quotes.',
  MULTILINE_IMPLICIT_KEY: 'This line has no colon. Write "key: value", or begin it with "#".',
  BLOCK_IN_FLOW: 'A comma or a closing bracket is missing here or just before. Add it.',
  TAG_RESOLVE_FAILED: 'Tags are not supported. Remove this one, or put the text in quotes.',
  BAD_DQ_ESCAPE: 'A backslash in double quotes starts an escape. Double it, or use single quotes.',
};

/** The parser's complaint, in words that say what to do, at the place where to do it. */
export function explainSyntax(
  { code, message, pos: [start, end] }: YAMLError,
  source: SourceText,
): { offset: number; message: string } {
  const line = source.lineAt(start);
  if (code === 'TAB_AS_INDENT') {
    return { offset: start, message: 'This line is indented with a tab. YAML needs spaces.' };
  }
  // A line that is indented too far, or has no proper colon, runs into the line next to it.
  const runsOn = code === 'BLOCK_AS_IMPLICIT_KEY' || code === 'MULTILINE_IMPLICIT_KEY';
  for (const offset of runsOn ? [start, end] : [start]) {
    const text = source.lineAt(offset).slice(0, LONGEST_LINE);
    const [, sign] = SIGNS.find(([pattern]) => pattern.test(text)) ?? [];
    if (sign) return { offset, message: sign };
  }
  if (code === 'UNEXPECTED_TOKEN' && source.text[start] === ',') {
    return { offset: start, message: 'No comma belongs here. Remove it.' };
  }
  if (code === 'MULTILINE_IMPLICIT_KEY' && /^\s*[[{]/.test(line)) {
    return { offset: start, message: 'Begin this on the line of its key, or indent all of it.' };
  }
  if (code === 'BLOCK_AS_IMPLICIT_KEY') {
    const value = source.text.slice(start, start + LONGEST_LINE);
    const lineEnd = /^[^:\n]*\n\s*/.exec(value)?.[0].length;
    if (lineEnd) return { offset: start + lineEnd, message: MISALIGNED };
    if (/^\s*- /.test(line)) return { offset: start, message: MISALIGNED };
  }
  return { offset: start, message: MESSAGES[code] ?? reword(message) };
}

function reword(message: string): string {
  const [, bracket] = /^Flow .*end with a ([\]}])/.exec(message) ?? [];
  if (bracket) return `A "${bracket}" is missing here or above. Add it, or indent this line more.`;
  if (/same column|^Implicit map keys|without - indicator|block sequence/.test(message)) {
    return MISALIGNED;
  }
  const fix = /^Missing/.test(message) ? 'Add it.' : 'Remove it, or put the text in quotes.';
  return `This is not valid YAML or JSON. ${shorten(message)}. ${fix}`;
}
