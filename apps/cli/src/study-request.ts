import { MAX_POINTS, type StudyRequest, tidy } from '@maintopt/analysis';
import { parseAssignment, refuse, shorten, SourceError } from '@maintopt/files';
import type { InputError } from 'maintopt';
import type { SensitivityFlags } from './sensitivity-flags';

const NUMBER = String.raw`\s*([-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?)\s*`;
const RANGE = new RegExp(`^${NUMBER}\\.\\.(?!\\.)${NUMBER}(?::${NUMBER})?$`, 'i');
/** The steps of a range that names none. */
const STEPS = 10;

type Varying = Extract<StudyRequest, { kind: 'sweep' }>['vary'][number];

/** The study that the flags ask for. The analysis checks it against the problem. */
export function studyRequest(flags: SensitivityFlags): StudyRequest {
  const vary = (flags.vary ?? []).map(varyingOf);
  const find = findOf(flags);
  const searched = flags[find];
  if (searched === undefined) {
    if (flags.require !== undefined) {
      refuse('--require', 'Say what to search: add --largest PATH=FROM..TO, or --smallest.');
    }
    return vary.length > 0 ? { kind: 'sweep', vary } : { kind: 'tornado', percent: flags.percent };
  }
  const { place, path, values } = split(`--${find}`, searched);
  const [, from, to, step] = (RANGE.exec(values) ?? []) as (string | undefined)[];
  if (!from || !to || step) refuse(place, 'Write the range to search as FROM..TO, such as 0..0.9.');
  if (flags.require === undefined) {
    refuse(place, 'Say what must hold: add a flag such as --require availability.min=0.96.');
  }
  const requirement = requirementOf(flags.require);
  return { kind: 'threshold', find, path, from: +from, to: +to, requirement, vary };
}

/** Shows what is wrong with a request at the flags that made it. */
export function blameFlags({ issues }: InputError, flags: SensitivityFlags): SourceError {
  const find = findOf(flags);
  const placeOf = ([, key, index]: readonly (string | number)[]) => {
    if (key === 'percent') return '--percent';
    if (key === 'requirement') return `--require ${shorten(flags.require ?? '')}`;
    if (key !== 'vary') return `--${find} ${shorten(flags[find] ?? '')}`;
    return `--vary ${shorten(flags.vary?.[Number(index)] ?? '')}`.trimEnd();
  };
  return new SourceError(issues.map(({ path, message }) => ({ place: placeOf(path), message })));
}

const findOf = ({ smallest }: SensitivityFlags) =>
  smallest === undefined ? 'largest' : 'smallest';

function split(flag: string, text: string) {
  const place = `${flag} ${shorten(text)}`;
  const equals = text.indexOf('=');
  const values = text.slice(equals + 1);
  if (equals < 0 || values.trim() === '') refuse(place, 'Write a path, "=" and its values.');
  const { path } = blamed(place, () => parseAssignment(flag, `${text.slice(0, equals)}=0`));
  return { place, path: path.join('.'), values };
}

/** Reads a part of a flag, and blames the whole. */
function blamed<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof SourceError ? refuse(place, error.faults[0].message) : error;
  }
}

function varyingOf(text: string): Varying {
  const { place, path, values } = split('--vary', text);
  if (/^\s*[[{]/.test(values))
    refuse(place, 'Write single values with commas between them, and no brackets.');
  const all: Varying['values'] = [];
  // A comma between double quotes is part of the text.
  for (const item of values.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)) {
    all.push(...valuesOf(item, place));
    if (all.length > MAX_POINTS) tooMany(place);
  }
  const twice = all.find((value, index) => all.indexOf(value) < index);
  if (twice === undefined) return { path, values: all };
  return refuse(
    place,
    `${shorten(`${twice}`)} is there twice. Commas part the values: write decimals with a point.`,
  );
}

function valuesOf(item: string, place: string): Varying['values'] {
  const range = RANGE.exec(item);
  if (range)
    return rangeOf(place, ...(range.slice(1).filter(Boolean).map(Number) as [number, number]));
  if (item.trim() === '') refuse(place, 'A value is missing. Put one comma between values.');
  if (/^\s*0\d+\s*$/.test(item)) {
    refuse(
      place,
      'Commas part the values. Write decimals with a point, and no thousands separator.',
    );
  }
  if (/^[-+\d.\s]+(\.\.|:)/.test(item)) {
    refuse(place, 'Write a range as FROM..TO or FROM..TO:STEP, such as 5..20:2.5.');
  }
  return [blamed(place, () => parseAssignment('--vary', `value=${item}`)).value as string];
}

function rangeOf(
  place: string,
  from: number,
  to: number,
  step = Math.abs(to - from) / STEPS,
): number[] {
  if (!(step > 0 && Number.isFinite(step)))
    refuse(place, 'A range needs two different ends, and a step above 0.');
  // The end belongs to the range, even where rounding puts it a little beyond.
  const steps = Math.floor(Math.abs(to - from) / step + 1e-9);
  if (steps >= MAX_POINTS) tooMany(place);
  const signed = to < from ? -step : step;
  return Array.from({ length: steps + 1 }, (_, index) => {
    const value = tidy(from + tidy(index * signed));
    return Math.abs(value) < 1e-9 * step ? 0 : value;
  });
}

function tooMany(place: string): never {
  return refuse(place, `This is more than the limit of ${MAX_POINTS} points. Give fewer values.`);
}

function requirementOf(text: string) {
  const [, metric, bound, limit] = new RegExp(`^(.+)\\.(min|max)=${NUMBER}$`).exec(text) ?? [];
  if (metric) return { metric, bound: bound as 'min' | 'max', limit: Number(limit) };
  const form = 'Write METRIC.min=NUMBER or METRIC.max=NUMBER, such as availability.min=0.96.';
  return refuse(`--require ${shorten(text)}`, form);
}
