import type { Path } from '@maintopt/core';
import { childrenOf, valueAt } from '../form/draft';
import { optionFor, optionsOf, memberOf, resolve, type Schema, tagsOf } from '../form/schema';
import { wordsOf } from '../form/words';

/** A field of the form. */
export interface Place {
  readonly path: Path;
  /** With its default filled in. */
  readonly value: unknown;
  readonly options: readonly Schema[];
}

/** Every field that the form has for a problem, outer ones first. */
export function placesIn(problem: unknown, root: Schema): Place[] {
  const visit = (given: unknown, declared: Schema, path: Path): Place[] => {
    const options = optionsOf(declared, root);
    const value = given === undefined ? resolve(declared, root).default : given;
    const option = optionFor(value, options);
    const members = option?.properties
      ? Object.entries(option.properties)
      : childrenOf(value).map(([key], index) => [key, memberOf(option ?? {}, index)] as const);
    const inner = members.flatMap(([key, schema]) =>
      visit(valueAt(value, [key]), schema, [...path, key]),
    );
    return [{ path, value, options }, ...inner];
  };
  return visit(problem, root, []);
}

/** The places that take any lifetime, but for the components of a mixture. */
export function lifetimesAmong(places: readonly Place[], types: readonly string[]): Path[] {
  const takes = (options: readonly Schema[], type: string) =>
    options.some((option) => tagsOf(option).some(([, tag]) => tag.const === type));
  const all = places.filter(({ options }) => types.every((type) => takes(options, type)));
  const names = new Set(all.map(({ path }) => path.join('.')));
  const isInner = (path: Path) => path.some((_, end) => names.has(path.slice(0, end).join('.')));
  return all.map(({ path }) => path).filter((path) => !isInner(path));
}

/** `parameters.teams.0.hiringCost` as "Teams › expert › Hiring cost". */
export function placeName(problem: unknown, path: Path): string {
  const steps = path.map((step, index) => {
    if (typeof step === 'string') return wordsOf(step);
    const name = valueAt(problem, [...path.slice(0, index + 1), 'name']);
    return typeof name === 'string' && name ? name : step + 1;
  });
  return steps.slice(path.length > 1 && path[0] === 'parameters' ? 1 : 0).join(' › ');
}
