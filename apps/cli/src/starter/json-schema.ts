/** The part of JSON Schema that `app.schema` writes and a starter file needs. */
export interface Schema {
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Schema>>;
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly unit?: string;
  readonly default?: unknown;
  readonly examples?: readonly unknown[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly items?: Schema;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
}

/** The schema that governs a value: references followed, and of alternatives the one that fits. */
export function schemaFor(value: unknown, schema: Schema, root: Schema): Schema {
  const { $ref, anyOf, oneOf, allOf, ...own } = schema;
  const target = $ref === undefined ? undefined : root.$defs?.[$ref.replace('#/$defs/', '')];
  const options = (target ? [target] : (anyOf ?? oneOf ?? allOf ?? [])).map((option) =>
    schemaFor(value, option, root),
  );
  return { ...(options.find((option) => fits(value, option)) ?? options.at(0)), ...own };
}

function fits(value: unknown, schema: Schema): boolean {
  if ('const' in schema) return schema.const === value;
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  const types = [schema.type ?? kind].flat().map((type) => (type === 'integer' ? 'number' : type));
  if (!types.includes(kind)) return false;
  if (!isMapping(value)) return true;
  return Object.entries(schema.properties ?? {}).every(
    ([key, property]) => !('const' in property) || property.const === value[key],
  );
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
