import type { Emitter } from 'mitt';
import type { Result } from '../run/result';
import type { Token } from './tokens';

/** What happens in an application. `run` numbers its runs from 1. */
export type ApplicationEvents = {
  runStarted: { run: number; policy: string; solver: string | null };
  /** Follows every `runStarted`. There is no result if the run failed or was unsubscribed. */
  runFinished: { run: number; result?: Result };
  warning: { run: number; message: string };
};

export type EventBus = Emitter<ApplicationEvents>;

/** The application's event bus. */
export const EVENTS: Token<EventBus> = Symbol.for('maintopt.events');
