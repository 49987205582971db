import type { Maintopt, Plugin, ProgressEvent } from '@maintopt/core';
import { type MessagePort, workerData } from 'node:worker_threads';
import type { Job, Outcome } from './job';
import { perform } from './perform';
import type { Tasks } from './task';

/** The plugins of a pool, fixed when it starts: what `--plugin` named, and from where. */
export interface PluginSources {
  readonly specifiers: readonly string[];
  readonly cwd: string;
}

export interface ThreadTask {
  readonly job: Job<unknown>;
  /** Carries ThreadNotes out. Any message that comes in cancels the job. */
  readonly port: MessagePort;
  readonly progress: boolean;
  /** The ids of those loaded plugins that take part. Default: all. */
  readonly pluginIds?: readonly string[];
}

export type ThreadNote = { readonly type: 'started' } | ProgressEvent;

/** The default export of the script that a ThreadExecutor's threads run. */
export function serveJobs(
  load: (sources: PluginSources) => Promise<readonly Plugin[]>,
  create: (plugins: readonly Plugin[]) => Maintopt,
  tasks: Tasks,
): (task: ThreadTask) => Promise<Outcome<unknown>> {
  // Loaded by the first job: piscina replaces, without end, a thread that throws as it starts.
  let loading: Promise<readonly Plugin[]> | undefined;
  let current: { key: string; app: Maintopt } | undefined;

  async function application(ids: ThreadTask['pluginIds']): Promise<Maintopt> {
    const loaded = await (loading ??= load(workerData as PluginSources));
    const key = JSON.stringify(ids ?? null);
    if (current?.key !== key) {
      const chosen = ids?.flatMap((id) => loaded.filter((plugin) => plugin.id === id));
      current = { key, app: create(chosen ?? loaded) };
    }
    return current.app;
  }

  return async ({ job, port, progress, pluginIds }) => {
    const app = await application(pluginIds);
    const stop = new AbortController();
    const tell = (note: ThreadNote) => port.postMessage(note);
    port.once('message', () => stop.abort());
    tell({ type: 'started' });
    return perform({ app, tasks }, job, {
      signal: stop.signal,
      onProgress: progress ? tell : undefined,
    });
  };
}
