import { InputError } from '../input/input-error';
import type { Plugin } from './plugin';

/** A fault of a plugin that the user brought. It is theirs to mend, so it counts as bad input. */
export class PluginError extends InputError {
  /** `cause` is what the plugin threw, with its stack. */
  constructor(message: string, cause?: unknown) {
    super([{ path: ['plugin'], message }], 'options');
    this.message = message;
    if (cause !== undefined) this.cause = cause;
  }
}

export function nameOf({ id, source }: Plugin): string {
  return source === undefined ? `plugin "${id}"` : `plugin "${id}" (${source})`;
}

export function faultOf(plugin: Plugin, message: string, cause?: unknown): PluginError {
  return new PluginError(`In the ${nameOf(plugin)}, ${message}`, cause);
}
