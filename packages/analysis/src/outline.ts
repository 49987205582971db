import type { Maintopt, Problem } from '@maintopt/core';
import { isMapping, valueAt } from './paths';

/** The part of JSON Schema that tells what a number may be. */
export interface Schema {
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Schema>>;
  readonly oneOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly prefixItems?: readonly Schema[];
  readonly items?: Schema | boolean;
  readonly type?: string;
  readonly const?: unknown;
  readonly default?: unknown;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly unit?: string;
}

export interface Quantity {
  readonly path: string;
  readonly value: number;
  readonly schema: Schema;
}

/** A problem beside its policy's JSON Schema, which is all that is known of a third party's. */
export class Outline {
  private readonly root: Schema;

  constructor(
    app: Maintopt,
    private readonly problem: Problem,
  ) {
    this.root = schemaOf(app, problem.policy);
  }

  /** Every number among the parameters, those left to their defaults included. */
  quantities(): Quantity[] {
    const visit = (path: string, value: unknown, given: Schema): Quantity[] => {
      const schema = this.narrow(given, value);
      if (typeof value === 'number') return [{ path, value, schema }];
      if (typeof value !== 'object' || value === null) return [];
      const keys = new Set([...Object.keys(value), ...Object.keys(schema.properties ?? {})]);
      return [...keys].flatMap((key) => {
        const inner = partOf(schema, key);
        return visit(`${path}.${key}`, valueAt(value, [key]) ?? inner.default, inner);
      });
    };
    return visit('parameters', this.problem.parameters, partOf(this.root, 'parameters'));
  }

  /** What a number at this path may be, whatever stands there now. */
  numberAt(path: string): Schema {
    let [value, schema]: [unknown, Schema] = [this.problem, this.root];
    for (const key of path.split('.')) {
      schema = partOf(this.narrow(schema, value ?? {}), key);
      value = valueAt(value, [key]);
    }
    return this.narrow(schema, 0);
  }

  /** The schema without references, and with only that alternative which the value takes. */
  private narrow({ $ref, oneOf, anyOf, allOf = [], ...own }: Schema, value: unknown): Schema {
    const target = $ref && this.root.$defs?.[$ref.replace('#/$defs/', '')];
    const parts = [...(target ? [target] : []), ...allOf].map((each) => this.narrow(each, value));
    const taken = (oneOf ?? anyOf ?? [])
      .map((each) => this.narrow(each, value))
      .find((each) => admits(each, value));
    return [...parts, taken ?? {}, own].reduce((whole, part) => ({
      ...whole,
      ...part,
      properties: { ...whole.properties, ...part.properties },
    }));
  }
}

/** Not all of zod can be put in JSON Schema. Checking each value still keeps a study valid. */
function schemaOf(app: Maintopt, policy: string): Schema {
  try {
    return app.schema(policy);
  } catch {
    return {};
  }
}

function partOf(schema: Schema, key: string): Schema {
  const { properties, prefixItems, items, additionalProperties } = schema;
  const part = valueAt(properties, [key]) ?? prefixItems?.[+key] ?? items ?? additionalProperties;
  return isMapping(part) ? part : {};
}

function admits({ type, properties = {} }: Schema, value: unknown): boolean {
  if (typeof value === 'number') return type === 'number' || type === 'integer';
  if (Array.isArray(value)) return type === 'array';
  const agrees = ([key, part]: [string, Schema]) =>
    part.const === undefined || part.const === valueAt(value, [key]);
  return type === 'object' && Object.entries(properties).every(agrees);
}
