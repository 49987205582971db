import type { Server, ServerSettings } from './http/server';
import type { Answer, Order, WorkContext } from './order';

export { isLoopback } from './http/guard';
export type { Answer, Order, Server, ServerSettings, WorkContext };

// The main thread loads only the first half, and a worker thread only the second.

/** Rejects with the system's error if it cannot listen. */
export async function startServer(settings: ServerSettings): Promise<Server> {
  return (await import('./http/server.js')).start(settings);
}

/** The body of the task `server`, which the server's executors must know. */
export async function answer(order: Order, context: WorkContext): Promise<Answer> {
  return (await import('./work/answer.js')).answer(order, context);
}
