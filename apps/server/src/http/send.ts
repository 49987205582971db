import { type Failure, type Progress, type Route, STATUS_OF } from '@maintopt/api';
import type { FastifyReply } from 'fastify';
import { PassThrough } from 'node:stream';
import type { Answer } from '../order';

const RETRY_SECONDS = 2;
/** Proxies close a stream that stays silent. */
const HEARTBEAT_MILLISECONDS = 15_000;

export function sendFailure(reply: FastifyReply, failure: Failure): FastifyReply {
  const { code } = failure.error;
  if (code === 'busy') reply.header('retry-after', RETRY_SECONDS);
  if (code === 'unauthorized') reply.header('www-authenticate', 'Bearer');
  return reply.code(STATUS_OF[code]).send(failure);
}

export function sendAnswer(reply: FastifyReply, { response }: Route, answer: Answer): FastifyReply {
  if ('error' in answer) return sendFailure(reply, answer);
  if (answer.file) {
    const name = answer.file.replace(/[^\w.-]/g, '-');
    reply.header('content-disposition', `attachment; filename="${name}"`);
  }
  const type = typeof response === 'string' ? response : 'application/json';
  return reply.type(`${type}; charset=utf-8`).send(answer.text);
}

/** Answers with server-sent events: `accepted`, any `progress`, and then `result` or `error`. */
export function sendEvents(
  reply: FastifyReply,
  run: string,
  work: (onProgress: (progress: Progress) => void) => Promise<Answer>,
): FastifyReply {
  const stream = new PassThrough();
  const event = (name: string, json: string) => `event: ${name}\ndata: ${json}\n\n`;
  // A client that reads slowly misses some progress, and so costs no memory.
  const offer = (text: string) =>
    stream.writable && !stream.writableNeedDrain && stream.write(text);
  const heartbeat = setInterval(offer, HEARTBEAT_MILLISECONDS, ':\n\n');
  offer(event('accepted', JSON.stringify({ run })));
  void work((progress) => offer(event('progress', JSON.stringify(progress)))).then((answer) => {
    clearInterval(heartbeat);
    if (!stream.writable) return;
    stream.end(
      'error' in answer ? event('error', JSON.stringify(answer)) : event('result', answer.text),
    );
  });
  return reply.type('text/event-stream').header('x-accel-buffering', 'no').send(stream);
}
