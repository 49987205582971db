import { InputError, type Maintopt, type Problem, unknownName } from '@maintopt/core';
import { assignAll, SourceError } from '@maintopt/files';

/** The keys of a problem under which assets may differ, and those under which they may not. */
const OWN = ['parameters', 'constraints', 'objective', 'plan'];
const SHARED = ['policy', 'units', 'formatversion'];
const DOTTED = /^[a-z_]\w*(\.\w+|\[\d+\])+$/i;
const STARTS = new RegExp(`^(${OWN.join('|')})($|[.[])`, 'i');
const MOST_KEYS = 32;

/** What a column's title means to a problem. */
export type Meaning =
  | { readonly type: 'path'; readonly path: string[]; readonly holds: Holds }
  | { readonly type: 'mistake'; readonly message: string }
  | { readonly type: 'other' };

/** `any` where the problem does not settle it. */
export type Holds = 'flag' | 'text' | 'any';

const bare = (text: string) => text.toLowerCase().replace(/[^a-z\d]/g, '');
const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Tells the PATHs of a problem from titles that only look like one, and from all others. */
export class Paths {
  /** The problem with its defaults, and with an empty place for each constraint that it could have. */
  private readonly outline: Record<string, unknown>;
  private readonly names: string[] = [];
  /** The PATHs that a title may be short for, by its letters and digits. */
  private readonly endings = new Map<string, string[]>();

  constructor(
    private readonly app: Maintopt,
    private readonly problem: Problem,
  ) {
    const { parameters, metrics, plan, policy } = app.check(problem);
    const limits = Object.keys(metrics).map((name) => [name, { min: 0, max: 0 }] as const);
    this.outline = {
      parameters,
      constraints: Object.fromEntries(limits),
      objective: { minimize: '', maximize: '' },
      plan: plan ?? policy.example.plan,
    };
    const visit = (value: unknown, path: string[]): void => {
      if (!isMapping(value)) this.learn(path, value);
      else for (const key in value) visit(value[key], [...path, key]);
    };
    visit(this.outline, []);
  }

  /** The problem's own value, if it states one or has a default. */
  valueAt(path: readonly string[]): unknown {
    return at(path[0] === 'parameters' ? this.outline : this.problem, path);
  }

  /** `others` are the table's titles: one that replaces a whole mapping can bring keys of its own. */
  meaningOf(title: string, others: readonly string[] = []): Meaning {
    const path = this.spelt(title);
    if (SHARED.includes(path[0].toLowerCase())) {
      const message = `The assets of a fleet share their ${path[0]}. Remove or rename the column.`;
      return { type: 'mistake', message };
    }
    if (!OWN.includes(path[0])) return this.lookalike(title);
    if (path.includes('') || path.includes('__proto__') || path.length > MOST_KEYS) {
      return { type: 'mistake', message: unknownName('PATH', title, this.names) };
    }
    const issues = this.issuesWith(path);
    const unknown = issues.find(({ message }) => /^(Unknown (key|metric)|Is a) /.test(message));
    const held = others.some((other) => {
      const holder = this.spelt(other).join('.');
      return path.join('.').startsWith(`${holder}.`);
    });
    if (unknown && !held) return { type: 'mistake', message: unknown.message };
    const takesNumber = !issues.some((issue) => issue.path.join('.') === path.join('.'));
    return { type: 'path', path, holds: holds(at(this.outline, path), takesNumber) };
  }

  /** Whether a title is, or looks like, a PATH. It is asked of every cell that could be a title. */
  resembles(title: string): boolean {
    return STARTS.test(title) || DOTTED.test(title) || this.endings.has(bare(title));
  }

  private learn(path: string[], value: unknown): void {
    const name = path.join('.');
    this.names.push(name);
    // Alone, the key of a text, a limit or a list's entry is too usual a title: type, max, weight.
    const listed = path.some((key) => /^\d+$/.test(key));
    const telling = path[0] === 'plan' || (path[0] === 'parameters' && typeof value === 'number');
    for (let start = 0; start < path.length - (telling && !listed ? 0 : 1); start++) {
      const ending = bare(path.slice(start).join(''));
      const meant = this.endings.get(ending) ?? [];
      if (meant.length < 3) this.endings.set(ending, [...meant, JSON.stringify(name)]);
    }
  }

  /** A title's keys, in the problem's own letter case. */
  private spelt(title: string): string[] {
    let node: unknown = this.outline;
    return title
      .replace(/\[(\d+)\]/g, '.$1')
      .split('.')
      .map((typed) => {
        const keys = isMapping(node) ? Object.keys(node) : [];
        const lower = typed.trim().toLowerCase();
        const key = keys.find((each) => each.toLowerCase() === lower) ?? typed.trim();
        node = at(node, [key]);
        return key;
      });
  }

  /** What the problem's own check says to a value at this path. Only the policy knows its keys. */
  private issuesWith(path: string[]): InputError['issues'] {
    try {
      this.app.check(assignAll(this.problem, [{ place: '', path, value: 1 }]));
      return [];
    } catch (error) {
      if (error instanceof InputError) return error.issues;
      if (!(error instanceof SourceError)) throw error;
      return error.faults.map(({ path: holder = [], message }) => ({ path: holder, message }));
    }
  }

  private lookalike(title: string): Meaning {
    const meant = this.endings.get(bare(title));
    if (meant) {
      const message = `A PATH starts at the problem's top. Did you mean ${meant.join(' or ')}? If not, rename the column.`;
      return { type: 'mistake', message };
    }
    if (!DOTTED.test(title)) return { type: 'other' };
    return { type: 'mistake', message: unknownName('PATH', title, this.names) };
  }
}

function at(value: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (node, key) => (isMapping(node) && Object.hasOwn(node, key) ? node[key] : undefined),
    value,
  );
}

function holds(value: unknown, takesNumber: boolean): Holds {
  if (typeof value === 'boolean') return 'flag';
  return typeof value === 'string' && !takesNumber ? 'text' : 'any';
}
