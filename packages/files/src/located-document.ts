import type { InputIssue, Path } from '@maintopt/core';
import { assignAll, type Assignment, lastAbove, lastBelow } from './assignment';
import { MAX_MEGABYTES } from './limits';
import { type Located, locatedTree } from './located-tree';
import { readText } from './read-text';
import { refuse, SourceError } from './source-error';
import { SourceText } from './source-text';

/** The no-break and wide spaces of web pages and word processors, except between two words. */
const ODD_SPACE = /(?<![\p{L}\p{N}])[^\P{Zs} ]|[^\P{Zs} ](?![\p{L}\p{N}])/gu;

/** Reads a YAML or JSON file, or standard input for `-`. Throws a SourceError. */
export async function readDocument(file: string): Promise<LocatedDocument> {
  return LocatedDocument.parse(await readText(file, MAX_MEGABYTES));
}

/** A plain value that knows where each of its parts came from. */
export class LocatedDocument {
  private constructor(
    readonly value: unknown,
    private readonly source: SourceText,
    private readonly tree: Located,
    private readonly assignments: readonly Assignment[],
  ) {}

  static parse({ name, text }: SourceText): LocatedDocument {
    const source = new SourceText(name, text.replace(ODD_SPACE, ' '));
    const tree = locatedTree(source);
    if (!tree) refuse(name, 'Is empty, or holds only comments. Is it the right file, and saved?');
    return new LocatedDocument(tree.value, source, tree, []);
  }

  /** The document with some values replaced or added. */
  with(assignments: readonly Assignment[]): LocatedDocument {
    const all = [...this.assignments, ...assignments];
    return new LocatedDocument(assignAll(this.value, assignments), this.source, this.tree, all);
  }

  /** The error that shows each issue at its place. */
  blame(issues: readonly InputIssue[]): SourceError {
    return new SourceError(issues.map((issue) => ({ ...issue, place: this.placeOf(issue.path) })));
  }

  /** Where a path was written; if it was not, where the nearest thing that should hold it was. */
  private placeOf(path: Path): string {
    let [node, depth] = [this.tree, 0];
    for (let part; depth < path.length && (part = node.parts?.get(`${path[depth]}`)); depth++) {
      node = part;
    }
    const inFile = this.source.place(node.offset);
    const written = depth === path.length;
    const inside = lastBelow(this.assignments, path.slice(0, depth + 1));
    const flag = lastAbove(this.assignments, path) ?? (written ? undefined : inside);
    if (flag) return (lastBelow(this.assignments, path) ?? flag).place;
    // Weights that no longer sum to 1 are the fault of the file and the flag together.
    return inside && path.length > 0 ? `${inFile} with ${inside.place}` : inFile;
  }
}
