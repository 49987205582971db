import type { Metric, Units } from 'maintopt';
import { stringify } from 'yaml';
import { unitOf } from '@maintopt/wording';
import { pad, WIDTH, widthOf, wrap } from '../show/layout';
import { isMapping, type Schema, schemaFor } from './json-schema';

const COMMENT_COLUMN = 30;

export function comment(text: string, indent = ''): string[] {
  return wrap(text, WIDTH - indent.length - 2).map((line) => `${indent}# ${line}`);
}

/** Writes values as YAML, with what their schema says of them as comments. */
export class AnnotatedYaml {
  constructor(
    private readonly root: Schema,
    private readonly units: Units,
  ) {}

  /** A key and its value. A value that is undefined is shown as an optional key, commented out. */
  entry(key: string, value: unknown, declared: Schema, indent = ''): string[] {
    const schema = schemaFor(value, declared, this.root);
    const start = `${indent}${inline(key)}:`;
    if (value === undefined) {
      const sample = schema.default ?? schema.examples?.[0] ?? schema.enum?.[0];
      const shown = sample === undefined ? this.outline(schema) : inline(sample);
      return annotate(`${indent}# ${inline(key)}: ${shown}`, this.remark(schema, true), indent);
    }
    const body = this.block(value, schema, `${indent}  `);
    const line = body ? start : `${start} ${inline(value)}`;
    return [...annotate(line, this.remark(schema), indent), ...(body ?? [])];
  }

  /** The lines of a value that is too rich for one. */
  private block(value: unknown, schema: Schema, indent: string): string[] | undefined {
    if (isMapping(value) && Object.keys(value).length > 0) {
      const keys = new Set([...Object.keys(value), ...Object.keys(schema.properties ?? {})]);
      return [...keys].flatMap((key) =>
        this.entry(key, value[key], schema.properties?.[key] ?? {}, indent),
      );
    }
    if (!Array.isArray(value) || !value.some(isMapping)) return undefined;
    return value.flatMap((item, index) => this.item(item, schema.items ?? {}, index, indent));
  }

  /** Only the first item of a list is explained. */
  private item(value: unknown, declared: Schema, index: number, indent: string): string[] {
    const line = `${indent}- ${inline(value)}`;
    if (index > 0 && widthOf(line) <= WIDTH) return [line];
    const schema = index > 0 ? {} : schemaFor(value, declared, this.root);
    const lines = this.block(value, schema, `${indent}  `) ?? [`${indent}  ${inline(value)}`];
    const first = lines.findIndex((each) => !each.trimStart().startsWith('#'));
    return lines.with(first, `${indent}- ${lines[first].trimStart()}`);
  }

  /** The form of a value for which there is no sample. */
  private outline({ type, properties }: Schema): string {
    if (properties) return `{ ${Object.keys(properties).join(': …, ')}: … }`;
    return type === 'array' ? '[…]' : '…';
  }

  private remark(schema: Schema, optional = false): string {
    const unit = schema.unit && unitOf(schema.unit as Metric['unit'], this.units);
    const facts = [
      unit,
      schema.enum?.map(inline).join(' | '),
      'default' in schema ? `default ${inline(schema.default)}` : optional && 'optional',
    ].filter(Boolean);
    return [schema.description, facts.length > 0 && `[${facts.join('; ')}]`]
      .filter(Boolean)
      .join(' ');
  }
}

/** The remark goes beside its line if it fits, and otherwise above. */
function annotate(line: string, remark: string, indent: string): string[] {
  if (!remark) return [line];
  const beside = `${pad(line, COMMENT_COLUMN - 1)} # ${remark}`;
  return widthOf(beside) <= WIDTH ? [beside] : [...comment(remark, indent), line];
}

function inline(value: unknown): string {
  const options = { collectionStyle: 'flow', lineWidth: 0, blockQuote: false } as const;
  return stringify(value, options).trimEnd();
}
