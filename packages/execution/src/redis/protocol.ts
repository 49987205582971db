/**
 * BullMQ carries jobs to workers, and takes them back from a worker that dies. Replies return by a
 * list for each sender: BullMQ's event stream would keep the last 10,000 results in memory.
 * Delivery is at least once, and the sender keeps the first outcome of each job.
 */
import type { ProgressEvent } from '@maintopt/core';
import { z } from 'zod';
import type { Outcome } from '../job';

export const PREFIX = 'maintopt';
export const QUEUE = 'jobs';

/** What a sender that was killed leaves behind is gone after this long. */
export const LITTER_SECONDS = 600;

export const keys = {
  /** There for as long as the sender lives. Without it, a worker drops the sender's jobs. */
  lease: (sender: string) => `${PREFIX}:lease:${sender}`,
  replies: (sender: string) => `${PREFIX}:replies:${sender}`,
  cancelled: (jobId: string) => `${PREFIX}:cancelled:${jobId}`,
};

export interface RedisOptions {
  /** Of maintopt. Sender and worker must agree, or results would depend on who took the job. */
  readonly version: string;
  /** Of the plugins loaded beside the built-in ones. A worker must have all of the sender's. */
  readonly pluginIds: readonly string[];
  readonly onNotice: (message: string) => void;
}

const timeout = z.number().positive().optional();

/** A job in the queue. The application checks the problem and the options. */
export const requestSchema = z.object({
  sender: z.uuid(),
  version: z.string(),
  pluginIds: z.array(z.string()),
  progress: z.boolean(),
  job: z.discriminatedUnion('kind', [
    z.strictObject({
      kind: z.enum(['solve', 'evaluate']),
      problem: z.unknown(),
      options: z.looseObject({}).optional(),
      timeout,
    }),
    z.strictObject({ kind: z.literal('task'), name: z.string(), input: z.unknown(), timeout }),
  ]),
});

export type Request = z.output<typeof requestSchema>;

export type Reply = { readonly id: string } & (
  | { readonly outcome: Outcome<unknown>; readonly machine: string }
  | { readonly progress: ProgressEvent }
  | { readonly mismatch: string }
);
