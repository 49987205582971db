import {
  createApplication,
  InputError,
  type Maintopt,
  type Plugin,
  PluginError,
} from '@maintopt/core';
import type { ConformanceOptions } from './check';
import { ConformanceError } from './demand';

/** The application in which a plugin is checked. */
export class Host {
  readonly app: Maintopt;
  readonly catalog: Maintopt['catalog'];

  constructor(
    private readonly builtIn: readonly Plugin[],
    private readonly plugin: Plugin,
    readonly options: ConformanceOptions,
  ) {
    this.app = this.with();
    // The suites look at what plugins have built, which no other user of an application may.
    this.catalog = this.app['catalog'];
  }

  /** A fresh application with further plugins. The one under check comes last, watched as a user's. */
  with(...further: Plugin[]): Maintopt {
    const others = (plugins: readonly Plugin[] = []) =>
      plugins.filter((each) => each !== this.plugin);
    const guests = [...others(this.options.plugins), this.plugin];
    return createApplication([...others(this.builtIn), ...further], guests);
  }

  /** Checks a problem that ought to be valid, and else fails with `complaint` and the reason. */
  accept(problem: unknown, complaint: () => string) {
    try {
      return this.app.check(problem);
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof PluginError) throw error;
      throw new ConformanceError(`${complaint()}\n${error.message}`);
    }
  }
}
