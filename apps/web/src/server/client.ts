import type {
  BASE,
  BodyOf,
  ErrorCode,
  Failure,
  Issue,
  ResponseOf,
  RouteName,
  ROUTES,
  RunName,
  StreamEvent,
} from '@maintopt/api';
import { EventSourceParserStream } from 'eventsource-parser/stream';
import mitt from 'mitt';
import { currentToken } from './token';

// The API's own table would bring zod with it. The types hold this copy to it.
const API: typeof BASE = '/api/v1';
const PATHS: { readonly [Name in RouteName]: (typeof ROUTES)[Name]['path'] } = {
  catalog: '/catalog',
  policy: '/policies/{id}',
  examples: '/examples',
  openApi: '/openapi.json',
  check: '/check',
  parse: '/parse',
  format: '/format',
  preview: '/preview',
  solve: '/solve',
  evaluate: '/evaluate',
  compareVariants: '/compare/variants',
  compareSolvers: '/compare/solvers',
  sensitivity: '/sensitivity',
  fit: '/fit',
  stop: '/runs/{id}/stop',
  view: '/runs/{id}/view',
  report: '/runs/{id}/report',
  csv: '/runs/{id}/csv',
};

export type Connection = 'up' | 'gone' | 'unauthorized';

/** Says after each request how the server was found. */
export const connection = mitt<{ found: Connection }>();

export class ApiError extends Error {
  constructor(
    readonly code: ErrorCode | 'gone',
    message: string,
    readonly issues: readonly Issue[] = [],
  ) {
    super(message);
  }
}

export const asApiError = (error: unknown): ApiError =>
  error instanceof ApiError ? error : new ApiError('fault', String(error));

export interface Call<Name extends RouteName> {
  readonly id?: string;
  readonly body?: BodyOf<Name> | ArrayBuffer;
  readonly query?: Readonly<Record<string, unknown>>;
  readonly signal?: AbortSignal;
}

export async function call<Name extends RouteName>(name: Name, request: Call<Name> = {}) {
  const response = await send(name, request, 'application/json');
  return (await reading(response.json(), request.signal)) as ResponseOf<Name>;
}

/** A run's report or table, under the name that the server gives it. */
export async function fileOf(name: 'report' | 'csv', id: string): Promise<File> {
  const response = await send(name, { id }, '*/*');
  const given = /filename="([^"]+)"/.exec(response.headers.get('Content-Disposition') ?? '');
  return new File([await reading(response.blob())], given?.[1] ?? name);
}

/** Starts a run and gives its result. Aborting drops the work. */
export async function run<Name extends RunName>(
  name: Name,
  request: Call<Name>,
  onEvent: (event: StreamEvent<Name>) => void,
): Promise<ResponseOf<Name>> {
  const { body } = await send(name, request, 'text/event-stream');
  const text = body?.pipeThrough(new TextDecoderStream());
  const reader = text?.pipeThrough(new EventSourceParserStream()).getReader();
  let last: StreamEvent<Name> | undefined;
  while (reader) {
    const { done, value } = await reading(reader.read(), request.signal);
    if (done) break;
    last = { event: value.event, data: JSON.parse(value.data) as unknown } as StreamEvent<Name>;
    onEvent(last);
  }
  if (last?.event === 'result') return last.data;
  throw last?.event === 'error' ? errorOf(last.data) : gone();
}

async function send<Name extends RouteName>(name: Name, request: Call<Name>, accept: string) {
  const { id = '', body, query = {}, signal } = request;
  const url = new URL(API + PATHS[name].replace('{id}', encodeURIComponent(id)), location.href);
  for (const [key, value] of Object.entries(query)) {
    for (const each of [value ?? []].flat() as string[]) url.searchParams.append(key, each);
  }
  const isFile = body instanceof ArrayBuffer;
  // A token that no header can carry is a wrong token, and not a lost server.
  const token = currentToken()?.replace(/[^ -~]/g, '?');
  const headers = {
    Accept: accept,
    ...(body && { 'Content-Type': isFile ? 'application/octet-stream' : 'application/json' }),
    ...(token && { Authorization: `Bearer ${token}` }),
  };
  const method = body || name === 'stop' ? 'POST' : 'GET';
  const sent = fetch(url, { method, headers, signal, body: isFile ? body : JSON.stringify(body) });
  const response = await reading(sent, signal);
  connection.emit('found', response.status === 401 ? 'unauthorized' : 'up');
  if (response.ok) return response;
  const failure = (await response.json().catch(() => undefined)) as Partial<Failure> | undefined;
  if (failure?.error?.code) throw errorOf({ error: failure.error });
  throw new ApiError('fault', `The server answered ${response.status} ${response.statusText}.`);
}

async function reading<Value>(network: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  try {
    return await network;
  } catch (error) {
    throw signal?.aborted ? error : gone();
  }
}

function gone(): ApiError {
  connection.emit('found', 'gone');
  return new ApiError('gone', 'The server does not answer.');
}

const errorOf = ({ error }: Failure) => new ApiError(error.code, error.message, error.issues);
