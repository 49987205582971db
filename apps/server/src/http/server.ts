import { BASE, type Failure, LIMITS } from '@maintopt/api';
import type { Executor } from '@maintopt/execution';
import fastify, { type FastifyError, type FastifyReply, type FastifyRequest } from 'fastify';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, failure } from '../api-error';
import { addApiRoutes } from './api-routes';
import { checkAddressing, checkToken, SAFETY_HEADERS } from './guard';
import { openLanes } from './lanes';
import { addPage } from './page';
import { sendFailure } from './send';

/** For a request to arrive, body and all. */
const ARRIVAL_MILLISECONDS = 120_000;
/** For the last answers to leave, when the server closes. */
const PARTING_MILLISECONDS = 50;

export interface ServerSettings {
  readonly host: string;
  /** 0 takes any that is free. */
  readonly port: number;
  /** Asked of every call of the API. The caller sees to it that there is one off the loopback. */
  readonly token?: string;
  readonly version: string;
  readonly plugins: readonly string[];
  /** The folders of the built web app and of the shipped examples. */
  readonly page: string;
  readonly examples: string;
  readonly workers: number;
  readonly queue: number;
  readonly runSeconds: number;
  readonly openThreads: (threads: number) => Promise<Executor>;
  /** Hears of what is not the client's doing. */
  readonly onFault: (message: string) => void;
}

export interface Server {
  readonly url: string;
  /** Runs in flight end as `stopped`. */
  close(): Promise<void>;
}

export async function start(settings: ServerSettings): Promise<Server> {
  const { host, port, token, onFault } = settings;
  const refuse = (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => {
    const told = failureOf(error, request);
    if (told.error.code === 'fault') onFault(error.stack ?? error.message);
    void sendFailure(reply, told);
  };
  const server = fastify({
    requestTimeout: ARRIVAL_MILLISECONDS,
    forceCloseConnections: true,
    frameworkErrors: refuse,
  });
  server.setErrorHandler(refuse);
  server.addHook('onRequest', (request, reply, done) => {
    reply.headers(SAFETY_HEADERS);
    checkAddressing(request.headers, host);
    if (!request.is404) return done();
    // Refused here, since fastify would first parse the body.
    throw new ApiError('not-found', `No route has this method and path. See ${BASE}/openapi.json.`);
  });
  addPage(server, settings.page);

  const { version, plugins, examples, workers, queue, runSeconds } = settings;
  const site = { version, plugins, examples, limits: { ...LIMITS, workers, queue, runSeconds } };
  const lanes = await openLanes(settings.openThreads, site.limits);
  server.register((api, _, registered) => {
    api.addHook('onRequest', (request, _, done) => {
      if (token !== undefined) checkToken(request.headers, token);
      done();
    });
    addApiRoutes(api, { lanes, site, onFault });
    registered();
  });

  async function close(): Promise<void> {
    await Promise.all(Object.values(lanes).map((lane) => lane.close()));
    await sleep(PARTING_MILLISECONDS);
    await server.close();
  }

  try {
    await server.listen({ host, port });
  } catch (error) {
    await close();
    throw error;
  }
  const bound = (server.server.address() as AddressInfo).port;
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${bound}/`, close };
}

function failureOf(error: FastifyError, request: FastifyRequest): Failure {
  if (error instanceof ApiError) return error.failure;
  const { statusCode = 500, code } = error;
  if (statusCode === 413) {
    const megabytes = request.routeOptions.bodyLimit / 2 ** 20;
    return failure('too-large', `The body is larger than the limit of ${megabytes} MB.`);
  }
  if (statusCode === 415) return failure('unsupported-type', 'Send a valid Content-Type header.');
  if (statusCode < 500 || code === 'ECONNRESET') {
    return failure('invalid', `The request is malformed: ${error.message}.`);
  }
  return failure('fault', 'This is a fault of maintopt. The server has printed the details.');
}
