import type { Maintopt, ProgressEvent } from '@maintopt/core';
import type { JobControls } from './executor';

export interface TaskContext<Progress = ProgressEvent> extends JobControls<Progress> {
  readonly app: Maintopt;
}

/**
 * Takes and returns what JSON can hold, Infinity included; and bytes, unless it goes through Redis.
 * An InputError is a refusal. Its progress is passed on as it is.
 */
export type Task = (input: never, context: TaskContext<unknown>) => unknown;

/** The tasks that a program's executors know, by name. Each loads when first asked for. */
export type Tasks = ReadonlyMap<string, () => Promise<{ run: Task }>>;
