import { z } from 'zod';
import { type Failure, jsonSchema, view } from './common';
import * as requests from './requests';
import * as results from './results';

export const BASE = '/api/v1';

/** The header of a run's response that holds its id. */
export const RUN_HEADER = 'Maintopt-Run';

export interface Route {
  readonly method: 'GET' | 'POST';
  /** After BASE. A parameter is written `{id}`. */
  readonly path: string;
  readonly summary: string;
  readonly query?: z.ZodObject;
  /** JSON of this shape, or the bytes of a file as `application/octet-stream`. */
  readonly body?: z.ZodType | 'file';
  /** JSON of this shape, or a file of this media type to save. */
  readonly response: z.ZodType | 'text/html' | 'text/csv';
  /** It waits its turn, can be streamed and stopped, and is kept under an id. */
  readonly run?: true;
}

export const ROUTES = {
  catalog: {
    method: 'GET',
    path: '/catalog',
    summary: "List the policies, solvers, evaluators and lifetimes, and the server's limits.",
    response: results.catalog,
  },
  policy: {
    method: 'GET',
    path: '/policies/{id}',
    summary: "Get the JSON Schema of a policy's problems, and an example.",
    response: results.policy,
  },
  examples: {
    method: 'GET',
    path: '/examples',
    summary: 'Get the problems that come with maintopt.',
    response: results.examples,
  },
  openApi: {
    method: 'GET',
    path: '/openapi.json',
    summary: 'Get this description of the API.',
    response: jsonSchema.describe('An OpenAPI 3.1 document.'),
  },
  check: {
    method: 'POST',
    path: '/check',
    summary: 'Find what is wrong with a request to solve, without solving.',
    body: requests.solveRequest,
    response: results.checked,
  },
  parse: {
    method: 'POST',
    path: '/parse',
    summary: 'Read and check a problem file, in YAML or JSON.',
    query: requests.fileQuery,
    body: 'file',
    response: results.parsed,
  },
  format: {
    method: 'POST',
    path: '/format',
    summary: 'Write a problem, valid or not, as YAML.',
    body: requests.formatRequest,
    response: results.formatted,
  },
  preview: {
    method: 'POST',
    path: '/preview',
    summary: 'Describe and draw a lifetime.',
    body: requests.previewRequest,
    response: results.preview,
  },
  solve: {
    method: 'POST',
    path: '/solve',
    summary: 'Find the best plan.',
    body: requests.solveRequest,
    response: results.result,
    run: true,
  },
  evaluate: {
    method: 'POST',
    path: '/evaluate',
    summary: "Work out the figures of the problem's own plan.",
    body: requests.evaluateRequest,
    response: results.result,
    run: true,
  },
  compareVariants: {
    method: 'POST',
    path: '/compare/variants',
    summary: "Find the best plan of each of the policy's variants.",
    body: requests.compareVariantsRequest,
    response: results.variantComparison,
    run: true,
  },
  compareSolvers: {
    method: 'POST',
    path: '/compare/solvers',
    summary: 'Solve one problem with several solvers.',
    body: requests.compareSolversRequest,
    response: results.solverComparison,
    run: true,
  },
  sensitivity: {
    method: 'POST',
    path: '/sensitivity',
    summary: 'Find how the best plan and its cost move with the parameters.',
    body: requests.sensitivityRequest,
    response: results.study,
    run: true,
  },
  fit: {
    method: 'POST',
    path: '/fit',
    summary: 'Fit lifetimes to the records in a CSV, TSV or xlsx file.',
    query: requests.fitQuery,
    body: 'file',
    response: results.fits,
    run: true,
  },
  stop: {
    method: 'POST',
    path: '/runs/{id}/stop',
    summary: 'Make a run answer now, with its best so far. It does nothing to one that has ended.',
    response: z.object({}),
  },
  view: {
    method: 'GET',
    path: '/runs/{id}/view',
    summary: 'Get the tables and figures of a finished run, to show in a page.',
    response: view,
  },
  report: {
    method: 'GET',
    path: '/runs/{id}/report',
    summary: 'Download the report of a finished run.',
    response: 'text/html',
  },
  csv: {
    method: 'GET',
    path: '/runs/{id}/csv',
    summary: 'Download the table of a finished sensitivity study.',
    response: 'text/csv',
  },
} as const satisfies Record<string, Route>;

type Routes = typeof ROUTES;

export type RouteName = keyof Routes;

export type RunName = {
  [Name in RouteName]: Routes[Name] extends { run: true } ? Name : never;
}[RouteName];

/** A route's JSON body. */
export type BodyOf<Name extends RouteName> = Routes[Name] extends {
  body: infer Body extends z.ZodType;
}
  ? z.input<Body>
  : never;

export type QueryOf<Name extends RouteName> = Routes[Name] extends {
  query: infer Query extends z.ZodType;
}
  ? z.input<Query>
  : never;

export type ResponseOf<Name extends RouteName> = Routes[Name]['response'] extends z.ZodType
  ? z.output<Routes[Name]['response']>
  : string;

/** What a run sends to a client that accepts `text/event-stream`. A `result` or an `error` is last. */
export type StreamEvent<Name extends RunName> =
  | { readonly event: 'accepted'; readonly data: z.output<typeof results.accepted> }
  | { readonly event: 'progress'; readonly data: results.Progress }
  | { readonly event: 'result'; readonly data: ResponseOf<Name> }
  | { readonly event: 'error'; readonly data: Failure };
