import type { ResponseOf } from '@maintopt/api';
import { ApiError } from '../api-error';
import type { Answer, Order, Success, WorkContext, WorkName } from '../order';
import { catalog, examples, openApi, policy } from './catalog';
import { check, preview } from './check';
import { fit } from './fit';
import { invalid, issuesOf } from './issues';
import { csv, report, view } from './kept';
import { format, parse } from './problem-file';
import type { Call } from './request';
import { run } from './run';
import { sensitivity } from './sensitivity';
import { compareSolvers, compareVariants, evaluate, solve } from './solve';
import { warm } from './warm';

type Handler = (call: Call) => Success | Promise<Success>;

const json =
  <Name extends WorkName>(
    work: (call: Call) => ResponseOf<Name> | Promise<ResponseOf<Name>>,
  ): Handler =>
  async (call) => ({ text: JSON.stringify(await work(call)) });

const HANDLERS: Readonly<Record<WorkName, Handler>> = {
  catalog: json<'catalog'>(catalog),
  policy: json<'policy'>(policy),
  examples: json<'examples'>(examples),
  openApi: json<'openApi'>(openApi),
  check: json<'check'>(check),
  parse: json<'parse'>(parse),
  format: json<'format'>(format),
  preview: json<'preview'>(preview),
  solve: run(solve),
  evaluate: run(evaluate),
  compareVariants: run(compareVariants),
  compareSolvers: run(compareSolvers),
  sensitivity: run(sensitivity),
  fit: run(fit),
  view: json<'view'>(view),
  report,
  csv,
};

/** Throws only for a fault of the program or of a plugin. */
export async function answer(order: Order, context: WorkContext): Promise<Answer> {
  if ('warm' in order) return warm(order.warm, context).then(() => ({ text: '' }));
  try {
    return await HANDLERS[order.route]({ ...order, ...context });
  } catch (error) {
    return (error instanceof ApiError ? error : invalid(issuesOf(error))).failure;
  }
}
