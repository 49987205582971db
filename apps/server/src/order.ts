/** What passes between the main thread, which only speaks HTTP, and the threads that do the work. */
import type { Catalog, Failure, Progress, RouteName } from '@maintopt/api';
import type { TaskContext } from '@maintopt/execution';

/** Checks and previews, files and figures, and runs each have threads of their own. */
export type LaneName = 'quick' | 'drawing' | 'runs';

export type WorkName = Exclude<RouteName, 'stop'>;

/** What a thread must know of its server. */
export interface Site {
  readonly version: string;
  /** As `--plugin` named them, for the command that a report shows. */
  readonly plugins: readonly string[];
  /** The folder of the shipped examples. */
  readonly examples: string;
  readonly limits: Catalog['limits'];
}

export type Order = Request | { readonly warm: LaneName };

/** A request as it came, unparsed. */
export interface Request {
  readonly route: WorkName;
  readonly site: Site;
  readonly id?: string;
  readonly query: Readonly<Record<string, unknown>>;
  /** For a route of a finished run, what that run kept. */
  readonly bytes?: Uint8Array;
}

export type Answer = Success | Failure;

export interface Success {
  /** Ready to send. */
  readonly text: string;
  /** The name to save it under. */
  readonly file?: string;
  /** What a run's view and report are made from. */
  readonly kept?: Uint8Array;
}

export type WorkContext = TaskContext<Progress>;
