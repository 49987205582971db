import { checkSize, parseInput } from '@maintopt/core';
import { z } from 'zod';
import type { Request, WorkContext } from '../order';
import { invalid, located } from './issues';

export type Call = Request & WorkContext;

const checked = <T>(schema: z.ZodType<T>, value: unknown) =>
  located(
    (path) => path,
    () => {
      checkSize(value);
      return parseInput(schema, value);
    },
  );

export function bodyOf<T>({ bytes }: Call, { body }: { body: z.ZodType<T> }): T {
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    const message = `The body is not JSON in UTF-8: ${(error as Error).message}.`;
    throw invalid([{ path: [], message }]);
  }
  return checked(body, value);
}

/** A query holds only text, so its schema says what is a number and what is a list. */
export function queryOf<Query extends z.ZodObject>(call: Call, { query }: { query: Query }) {
  const typed = Object.entries(call.query).map(([key, given]) => {
    const field: unknown = query.shape[key];
    const kind = field instanceof z.ZodOptional && field.unwrap();
    if (kind instanceof z.ZodArray) return [key, [given].flat()];
    const numeric = typeof given === 'string' && given.trim() !== '' && Number.isFinite(+given);
    return [key, kind instanceof z.ZodNumber && numeric ? +given : given];
  });
  return checked(query, Object.fromEntries(typed)) as z.output<Query>;
}
