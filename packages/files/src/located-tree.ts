import type { Path } from '@maintopt/core';
import { type Alias, isAlias, isMap, isScalar, isSeq } from 'yaml';
import type { ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import { MAX_DEPTH, MAX_VALUES, TOO_DEEP } from './limits';
import { parseYaml } from './parse-yaml';
import { refuse, shorten } from './source-error';
import type { SourceText } from './source-text';
import { splitInList, splitInMapping } from './split-number';
import { CURLY_QUOTES, NO_SPACE, SLASH_COMMENT } from './syntax-messages';

/** A plain value, and where it and its parts were written. An entry is where its key is. */
export interface Located {
  readonly value: unknown;
  readonly offset: number;
  readonly parts?: ReadonlyMap<string, Located>;
  /** How many values it holds, itself included, with all aliases expanded. */
  readonly size: number;
}

/** Reads YAML or JSON, and refuses what YAML would take otherwise than it was meant. */
export function locatedTree(source: SourceText): Located | undefined {
  const root = parseYaml(source);
  return root ? new TreeReader(source).read(root, [], false) : undefined;
}

class TreeReader {
  private readonly anchors = new Map<string, Located>();
  private values = 0;

  constructor(private readonly source: SourceText) {}

  read(node: ParsedNode, path: Path, isJson: boolean): Located {
    if (path.length > MAX_DEPTH) this.refuse(node, TOO_DEEP);
    if (isAlias(node)) return this.alias(node, path);
    this.count(node, 1);
    const located = isMap(node)
      ? this.mapping(node, path)
      : isSeq(node)
        ? this.list(node, path, isJson)
        : this.scalar(node, path);
    // Named only once it is whole, so that nothing can contain itself.
    if (node.anchor) this.anchors.set(node.anchor, located);
    return located;
  }

  private alias(node: Alias.Parsed, path: Path): Located {
    const target = this.anchors.get(node.source);
    if (!target) {
      const name = shorten(node.source);
      const message = `*${name} refers to nothing. Mark a value above with &${name}, or put this in quotes.`;
      this.refuse(node, message, path);
    }
    this.count(node, target.size);
    return target;
  }

  private scalar(node: Scalar.Parsed, path: Path): Located {
    if (node.type === 'PLAIN') {
      if (/^[“”„‘’]/.test(node.source)) this.refuse(node, CURLY_QUOTES, path);
      if (/^\/[/*]\s/.test(node.source)) this.refuse(node, SLASH_COMMENT, path);
    }
    return { value: node.value, offset: node.range[0], size: 1 };
  }

  private list(node: YAMLSeq.Parsed, path: Path, isJson: boolean): Located {
    const items = node.items.map((item, index) => {
      const split = node.flow && splitInList(this.source.text, item, isJson);
      if (split) this.refuse(item, split, [...path, index]);
      return this.read(item, [...path, index], isJson);
    });
    const parts = new Map(items.map((item, index) => [String(index), item]));
    const value = items.map((item) => item.value);
    return collection(node, parts, value);
  }

  private mapping(node: YAMLMap.Parsed, path: Path): Located {
    const own = new Map<string, Located>();
    node.items.forEach(({ key, value }, index) => {
      const name = this.keyName(key, path);
      const at = [...path, name];
      if (value === null) this.refuse(key, withoutValue(name), path);
      const split = node.flow && splitInMapping(this.source.text, value, node.items[index + 1]);
      if (split) this.refuse(value, split, at);
      const first = own.get(name);
      if (first) {
        const line = this.source.lineNumber(first.offset);
        this.refuse(key, `This key is given twice, first on line ${line}. Remove one.`, at);
      }
      const isJson = isScalar(key) && key.type === 'QUOTE_DOUBLE';
      own.set(name, { ...this.read(value, at, isJson), offset: key.range[0] });
    });
    const parts = this.merged(own, path);
    // Unlike assignment, fromEntries makes "__proto__" an ordinary key.
    const value = Object.fromEntries([...parts].map(([name, part]) => [name, part.value]));
    return collection(node, parts, value);
  }

  private keyName(key: ParsedNode, path: Path): string {
    if (!isScalar(key)) this.refuse(key, 'A key must be a word. Write "key: value".', path);
    this.scalar(key, path);
    return key.source;
  }

  /** `<<: *other` brings in the keys that a mapping does not give itself. */
  private merged(own: Map<string, Located>, path: Path): Map<string, Located> {
    const merge = own.get('<<');
    if (!merge) return own;
    own.delete('<<');
    for (const other of Array.isArray(merge.value) ? (merge.parts?.values() ?? []) : [merge]) {
      if (!other.parts || Array.isArray(other.value)) {
        const message = 'Only mappings can be merged. Write "<<: *name".';
        refuse(this.source.place(merge.offset), message, path);
      }
      for (const [name, part] of other.parts) if (!own.has(name)) own.set(name, part);
    }
    return own;
  }

  private count(node: ParsedNode, values: number): void {
    this.values += values;
    if (this.values <= MAX_VALUES) return;
    const how = isAlias(node) ? 'With its aliases expanded, the' : 'The';
    this.refuse(node, `${how} file holds more than ${MAX_VALUES} values. Shorten it.`);
  }

  private refuse(node: ParsedNode, message: string, path?: Path): never {
    return refuse(this.source.place(node.range[0]), message, path);
  }
}

function collection(node: ParsedNode, parts: Map<string, Located>, value: unknown): Located {
  let size = 1;
  for (const part of parts.values()) size += part.size;
  return { value, offset: node.range[0], parts, size };
}

function withoutValue(key: string): string {
  if (key.includes(':')) return NO_SPACE;
  return `"${shorten(key)}" has no value. Write "key: value", and put text with a comma in quotes.`;
}
