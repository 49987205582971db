import { z } from 'zod';
import { failure, STATUS_OF } from './common';
import { accepted, progress } from './results';
import { BASE, type Route, ROUTES, RUN_HEADER } from './routes';

type Schema = Record<string, unknown>;
type Describe = (schema: z.ZodType) => Schema;

const SCHEMAS = '#/components/schemas/';
const TEXT = { type: 'string' };

/** The OpenAPI 3.1 description of ROUTES. */
export function openApiDocument(version: string): Schema {
  const schemas: Schema = {};
  // Zod gives each schema its own copy of the named ones that it uses. Here they are shared.
  // As input, an object allows further keys unless it is strict: a later release may add some.
  const describe: Describe = (schema) => {
    const text = JSON.stringify(z.toJSONSchema(z.tuple([schema]), { io: 'input' }));
    const { $defs, prefixItems } = JSON.parse(text.replaceAll('#/$defs/', SCHEMAS)) as {
      $defs?: Schema;
      prefixItems: Schema[];
    };
    Object.assign(schemas, $defs);
    return prefixItems[0];
  };
  const paths = Object.entries<Route>(ROUTES).map(([name, route]) => [
    route.path,
    { [route.method.toLowerCase()]: operation(name, route, describe) },
  ]);
  const statuses = Object.entries(STATUS_OF).map(([code, status]) => `${status} ${code}`);
  const Failure = {
    description: `The statuses and their codes: ${statuses.join(', ')}.`,
    headers: { 'Retry-After': { description: 'If busy, the seconds to wait.', schema: TEXT } },
    content: { 'application/json': { schema: describe(failure) } },
  };
  return {
    openapi: '3.1.0',
    info: { title: 'maintopt', version },
    servers: [{ url: BASE }],
    security: [{}, { token: [] }],
    paths: Object.fromEntries(paths),
    components: {
      schemas,
      responses: { Failure },
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer', description: 'MAINTOPT_TOKEN, if it was set.' },
      },
    },
  };
}

function operation(operationId: string, route: Route, describe: Describe): Schema {
  const { summary, path, query, body } = route;
  const inPath = path.includes('{id}')
    ? [{ name: 'id', in: 'path', required: true, schema: TEXT }]
    : [];
  const inQuery = Object.entries<z.ZodType>(query?.shape ?? {}).map(([name, schema]) => ({
    name,
    in: 'query',
    schema: describe(schema),
  }));
  const content =
    body === 'file'
      ? { 'application/octet-stream': {} }
      : body && { 'application/json': { schema: describe(body) } };
  return {
    operationId,
    summary,
    parameters: [...inPath, ...inQuery],
    requestBody: content && { required: true, content },
    responses: {
      200: success(route, describe),
      default: { $ref: '#/components/responses/Failure' },
    },
  };
}

function success({ response, run }: Route, describe: Describe): Schema {
  if (typeof response === 'string') {
    return { description: 'A file to save.', content: { [response]: { schema: TEXT } } };
  }
  const json = { 'application/json': { schema: describe(response) } };
  if (!run) return { description: 'The answer.', content: json };
  const events = Object.entries({ accepted, progress, result: response, error: failure }).map(
    ([name, data]) => ({
      type: 'object',
      required: ['event', 'data'],
      properties: {
        event: { const: name },
        data: { ...TEXT, contentMediaType: 'application/json', contentSchema: describe(data) },
      },
    }),
  );
  return {
    description: 'The result. A stream has `accepted`, any `progress`, and `result` or `error`.',
    headers: { [RUN_HEADER]: { description: "The run's id.", schema: TEXT } },
    content: {
      ...json,
      'text/event-stream': { schema: { type: 'array', items: { oneOf: events } } },
    },
  };
}
