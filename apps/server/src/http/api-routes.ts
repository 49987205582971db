import { BASE, LIMITS, type Route, type RouteName, ROUTES, RUN_HEADER } from '@maintopt/api';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import { ApiError } from '../api-error';
import type { Answer, Request, Site, WorkName } from '../order';
import type { Controls } from './lane';
import { laneOf, type Lanes } from './lanes';
import { Runs } from './runs';
import { sendAnswer, sendEvents } from './send';

interface Shape {
  Params: { id?: string };
  Querystring: Record<string, unknown>;
  Body: Buffer | undefined;
}

interface Means {
  readonly lanes: Lanes;
  readonly site: Site;
  readonly onFault: (message: string) => void;
}

export function addApiRoutes(api: FastifyInstance, means: Means): void {
  // The threads parse the bodies.
  api.removeAllContentTypeParsers();
  api.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  const runs = new Runs();
  for (const name of Object.keys(ROUTES) as RouteName[]) {
    if (name !== 'stop') addWorkRoute(api, name, runs, means);
  }
  api.post<Shape>(urlOf(ROUTES.stop), ({ params: { id = '' } }, reply) => {
    runs.stop(id);
    return reply.send({});
  });
}

const urlOf = ({ path }: Route) => BASE + path.replace('{id}', ':id');

function addWorkRoute(api: FastifyInstance, name: WorkName, runs: Runs, means: Means): void {
  const route: Route = ROUTES[name];
  const lane = means.lanes[laneOf(name)];
  const bodyLimit = (name === 'fit' ? LIMITS.uploadMegabytes : LIMITS.bodyMegabytes) * 2 ** 20;
  const keptBy = ({ params: { id = '' } }: FastifyRequest<Shape>) =>
    route.path.startsWith('/runs/') ? runs.kept(id) : undefined;
  const working = new WeakMap<FastifyRequest, Promise<Answer>>();

  function work(request: FastifyRequest<Shape>, controls: Controls): Promise<Answer> {
    const order: Request = {
      route: name,
      site: means.site,
      id: request.params.id,
      query: { ...request.query },
      bytes: keptBy(request) ?? request.body,
    };
    const answering = lane.run(order, controls).then((answer) => {
      if ('error' in answer && answer.error.code === 'fault') means.onFault(answer.error.message);
      return answer;
    });
    working.set(request, answering);
    return answering;
  }

  api.route<Shape>({
    method: route.method,
    url: urlOf(route),
    bodyLimit,
    onRequest(request, reply, done) {
      const free = lane.admit(route.body ? bodySize(request, route, bodyLimit) : 0);
      reply.raw.once('close', () => void Promise.resolve(working.get(request)).finally(free));
      done();
    },
    async handler(request, reply) {
      const stop = new AbortController();
      reply.raw.once('close', () => stop.abort());
      const { signal } = stop;
      if (!route.run) return sendAnswer(reply, route, await work(request, { signal }));

      const id = randomUUID();
      const run = (onProgress?: Controls['onProgress']) =>
        runs.track(id, stop, work(request, { signal, onProgress }));
      reply.header(RUN_HEADER, id);
      if (/\btext\/event-stream\b/i.test(request.headers.accept ?? '')) {
        return sendEvents(reply, id, run);
      }
      return sendAnswer(reply, route, await run());
    },
  });
}

/** The most bytes that a body can come to. Refuses one that its headers show to be of no use. */
function bodySize({ headers }: FastifyRequest, { body }: Route, limit: number): number {
  if (body !== 'file' && !/^application\/json\s*(;|$)/i.test(headers['content-type'] ?? '')) {
    throw new ApiError('unsupported-type', 'Send JSON, with "Content-Type: application/json".');
  }
  if (headers['content-encoding']) {
    throw new ApiError('unsupported-type', 'Send the body as it is, without a Content-Encoding.');
  }
  return Math.min(limit, Number(headers['content-length'] ?? limit));
}
