import type { FastifyInstance } from 'fastify';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** The files are read once, each into a route of its own, so no URL ever becomes a path. */
export function addPage(server: FastifyInstance, folder: string): void {
  for (const name of readdirSync(folder)) {
    const content = readFileSync(join(folder, name));
    const type = TYPES[extname(name)] ?? 'application/octet-stream';
    for (const url of name === 'index.html' ? ['/', `/${name}`] : [`/${name}`]) {
      server.get(url, (_, reply) => reply.type(type).send(content));
    }
  }
}
