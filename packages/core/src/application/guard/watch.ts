import { InputError } from '../../input/input-error';
import { flawOf, type Shape } from '../check-plugin';
import type { Plugin } from '../plugin';
import { faultOf, type PluginError } from '../plugin-error';

/** A stack frame's file, line and column. */
const FRAME = /^\s+at (?:.*\()?(?:file:\/\/)?(.+:\d+):\d+\)?$/gm;
const NOT_THE_PLUGIN = /^node:|[\\/]chunks[\\/][\w.-]+-[A-Z\d]{8}\.js:/;
const MAX_SHOWN = 200;

/** Errors that were thrown through a plugin by what it called, and are no fault of its own. */
const passing = new WeakSet<object>();

export function letPass(error: unknown): unknown {
  if (typeof error === 'object' && error !== null) passing.add(error);
  return error;
}

/** Watches over one thing that a plugin has brought, such as `the policy "mine"`. */
export class Watch {
  constructor(
    private readonly plugin: Plugin,
    private readonly subject: string,
  ) {}

  fault(message: string, cause?: unknown): PluginError {
    return faultOf(this.plugin, `${this.subject} ${message}`, cause);
  }

  /** What to throw in place of an error that came out of a method. */
  blame(method: string, error: unknown): unknown {
    if (error instanceof InputError || passing.has(error as object)) return error;
    return this.fault(`threw in ${method}: ${summaryOf(error)}`, error);
  }

  call<T>(method: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.blame(method, error);
    }
  }

  /** Throws unless a value has the members of its contract. */
  expect(value: unknown, shape: Shape, what?: string): void {
    const flaw = flawOf(value, shape);
    if (flaw) throw this.fault(what ? `has ${what} that ${flaw}.` : `${flaw}.`);
  }

  /**
   * A stand-in for an object, with the named methods watched. All else is the object's own, since
   * a plugin's solver may rely on the class and further members of its policy's model.
   */
  over<T extends object>(
    target: T,
    methods: readonly (keyof T & string)[],
    own: Partial<T> = {},
  ): T {
    const standIn = Object.create(target) as T;
    const members = target as Record<string, unknown>;
    for (const key of new Set([...keysOf(target), ...Object.keys(own)])) {
      const value = (own as typeof members)[key] ?? this.method(members, key, methods);
      Object.defineProperty(standIn, key, {
        enumerable: true,
        ...(value ? { value } : { get: () => members[key] }),
      });
    }
    return standIn;
  }

  private method(target: Record<string, unknown>, key: string, watched: readonly string[]) {
    if (typeof target[key] !== 'function') return undefined;
    const bound = target[key].bind(target) as (...given: unknown[]) => unknown;
    if (!watched.includes(key)) return bound;
    // No method of a contract takes more than three arguments, and a rest array would cost time.
    return (first: unknown, second: unknown, third: unknown) => {
      try {
        return bound(first, second, third);
      } catch (error) {
        throw this.blame(key, error);
      }
    };
  }
}

function keysOf(target: object): string[] {
  const parent = Object.getPrototypeOf(target) as object | null;
  const keys = Object.getOwnPropertyNames(target).filter((key) => key !== 'constructor');
  return parent && Object.getPrototypeOf(parent) ? [...keys, ...keysOf(parent)] : keys;
}

/** An error's first line, and the one place in its stack that its author needs. */
export function summaryOf(error: unknown): string {
  const { message, stack } = Object(error) as Partial<Error>;
  const [line] = String(message ?? (typeof error === 'string' ? error : shown(error))).split('\n');
  const places = [...String(stack).matchAll(FRAME)].map(([, place]) => place);
  const place = places.find((each) => !NOT_THE_PLUGIN.test(each));
  return place ? `${line} (${place})` : line;
}

/** As JSON, but short, and with the numbers that JSON lacks. */
export function shown(value: unknown): string {
  const readable = (_: string, each: unknown) =>
    typeof each === 'number' && !Number.isFinite(each) ? `<${each}>` : each;
  const text = String(JSON.stringify(value, readable)).replace(/"<(NaN|-?Infinity)>"/g, '$1');
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}...` : text;
}

export function holdsNaN(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Number.isNaN(value);
  if (Array.isArray(value)) {
    // Lists of numbers are the hot case, and `includes` scans those natively.
    return typeof value[0] === 'number' ? value.includes(NaN) : value.some(holdsNaN);
  }
  for (const key in value) if (holdsNaN(value[key as keyof object])) return true;
  return false;
}
