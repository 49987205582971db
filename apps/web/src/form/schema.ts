import { entriesOf, isMapping, isTyped } from './draft';

/** The part of JSON Schema that the form understands. */
export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly title?: string;
  readonly description?: string;
  readonly unit?: string;
  readonly default?: unknown;
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  /** What to call each of `enum`. */
  readonly enumNames?: readonly string[];
  /** What to call the choice of no value. */
  readonly unset?: string;
  readonly minimum?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly propertyNames?: Schema;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema | boolean;
  readonly prefixItems?: readonly Schema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
}

export type Kind =
  'constant' | 'number' | 'string' | 'boolean' | 'object' | 'record' | 'array' | 'any';

/** A schema with its reference followed and its `allOf` merged. */
export function resolve(schema: Schema, root: Schema): Schema {
  const { $ref, allOf = [], ...own } = schema;
  const parts = [...($ref === undefined ? [] : [target($ref, root)]), ...allOf];
  return [...parts.map((part) => resolve(part, root)), own].reduce((all, part) => ({
    ...all,
    ...part,
    ...(all.properties && { properties: { ...all.properties, ...part.properties } }),
    ...(all.required && { required: [...all.required, ...(part.required ?? [])] }),
  }));
}

function target(pointer: string, root: Schema): Schema {
  const step = (at: unknown, key: string) => (isMapping(at) ? at[key] : undefined);
  return pointer.split('/').slice(1).reduce(step, root) ?? {};
}

/** The forms that a value may take: nested unions flattened, and an enum as its constants. */
export function optionsOf(declared: Schema, root: Schema): Schema[] {
  const schema = resolve(declared, root);
  const { type, enumNames } = schema;
  if (schema.enum) return schema.enum.map((each, at) => ({ const: each, title: enumNames?.[at] }));
  if (type === 'null') return [{ const: null }];
  const types = typeof type === 'object' && type.map((each) => ({ ...schema, type: each }));
  const options = schema.oneOf ?? schema.anyOf ?? types;
  return options ? options.flatMap((option) => optionsOf(option, root)) : [schema];
}

export function kindOf(option: Schema): Kind {
  const { type, properties, additionalProperties } = option;
  if ('const' in option) return 'constant';
  if (type === 'number' || type === 'integer') return 'number';
  if (type === 'string' || type === 'boolean' || type === 'array') return type;
  if (type !== 'object') return 'any';
  return !properties && additionalProperties !== false ? 'record' : 'object';
}

/** The properties that tell one object of a union from another, such as a lifetime's type. */
export function tagsOf({ properties = {}, required = [] }: Schema): [string, Schema][] {
  return Object.entries(properties).filter(
    ([key, property]) => 'const' in property && required.includes(key),
  );
}

/** The option that a value belongs to, even a value that is wrong or half filled in. */
export function optionFor(value: unknown, options: readonly Schema[]): Schema | undefined {
  const strangers = ({ properties }: Schema) =>
    properties ? entriesOf(value).filter(([key]) => !Object.hasOwn(properties, key)).length : 0;
  const rank = (option: Schema) => (kindOf(option) === 'constant' ? -1 : strangers(option));
  return options.filter((option) => fits(value, option)).sort((a, b) => rank(a) - rank(b))[0];
}

function fits(value: unknown, option: Schema): boolean {
  const kind = kindOf(option);
  switch (kind) {
    case 'constant':
      return option.const === value;
    case 'number':
      return typeof value === 'number' || (isTyped(value) && value.as === 'number');
    case 'array':
      return Array.isArray(value);
    case 'object':
    case 'record':
      return isMapping(value) && tagsOf(option).every(([key, tag]) => value[key] === tag.const);
    case 'any':
      return true;
    default:
      return typeof value === kind;
  }
}

/** The schema of a list's entry or a record's value. */
export function memberOf(schema: Schema, index = 0): Schema {
  const member = schema.prefixItems?.[index] ?? schema.items ?? schema.additionalProperties;
  return typeof member === 'object' ? member : {};
}
