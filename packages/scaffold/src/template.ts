/** The text of files, by their path. */
export type Files = Readonly<Record<string, string>>;

/** What differs between a plugin in maintopt's repository and one in a package of its own. */
export interface Home {
  /** The lines that import these names of the core, and `z` if asked. */
  imports(names: string, zod?: 'zod'): string;
  readonly numerics: string;
  /** What stands before `definePlugin(...)`. */
  exported(name: string): string;
}
