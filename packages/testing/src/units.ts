import { isRecord } from './demand';

/** What each time and each cost is multiplied by. */
export interface Scale {
  readonly time: number;
  readonly cost: number;
}

/** About 1e-6 to 1e9. Powers of two change no digit, so ties and grids stay as they are. */
export const SCALES: readonly Scale[] = [
  { time: 2 ** 30, cost: 2 ** -20 },
  { time: 2 ** -20, cost: 2 ** 30 },
];

export const inWords = ({ time, cost }: Scale) =>
  `times multiplied by ${time.toPrecision(2)} and costs by ${cost.toPrecision(2)}`;

export const MARK_UNITS =
  "Declare each time, cost and rate with fields.time, fields.cost and so on, or with .meta({ unit: 'time' }), and derive every bound, step and tolerance from the parameters.";

/** A figure in other units. One without a known unit stays as it is. */
export function convert(value: number, unit: unknown, { time, cost }: Scale): number {
  if (unit === 'log(time)') return value + Math.log(time);
  const factors: Record<string, number> = {
    time,
    cost,
    'cost/time': cost / time,
    '1/time': 1 / time,
  };
  return value * (factors[String(unit)] ?? 1);
}

/** As much of JSON Schema as zod writes and `rescale` reads. */
export interface Schema {
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Schema>>;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly default?: unknown;
  readonly unit?: string;
  readonly description?: string;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly prefixItems?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
}

/** The same value in other units, by the `unit` of each number in its schema. Defaults are filled in. */
export function rescale<T>(value: T, root: Schema, scale: Scale): T {
  const visit = (each: unknown, schemas: readonly Schema[], inherited?: string): unknown => {
    const applying = schemas.flatMap((schema) => applyingTo(each, schema, root));
    const unit = applying.find((schema) => schema.unit)?.unit ?? inherited;
    if (typeof each === 'number') return convert(each, unit, scale);
    if (!isRecord(each)) return each;
    const inner = (key: string | number) =>
      applying.flatMap((schema) => memberOf(schema, key) ?? []);
    if (Array.isArray(each)) return each.map((item, index) => visit(item, inner(index), unit));
    const entries = Object.entries({ ...defaultsOf(applying), ...each });
    return Object.fromEntries(entries.map(([key, item]) => [key, visit(item, inner(key), unit)]));
  };
  return visit(value, [root]) as T;
}

function applyingTo(value: unknown, schema: Schema, root: Schema): Schema[] {
  const name = schema.$ref?.split('/').at(-1);
  const referred = name === undefined ? [] : [root.$defs?.[name] ?? root];
  const alternatives = [...(schema.anyOf ?? []), ...(schema.oneOf ?? [])];
  const chosen = alternatives
    .map((each) => applyingTo(value, each, root))
    .find((schemas) => schemas.every((each) => fits(value, each)));
  const parts = [...referred, ...(schema.allOf ?? [])];
  return [schema, ...parts.flatMap((each) => applyingTo(value, each, root)), ...(chosen ?? [])];
}

/** Enough to tell the alternatives of a union apart. */
function fits(value: unknown, schema: Schema): boolean {
  if ('const' in schema) return value === schema.const;
  const kind = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  const types = [schema.type ?? kind].flat().map((type) => (type === 'integer' ? 'number' : type));
  if (!types.includes(kind)) return false;
  if (!isRecord(value)) return true;
  const tags = Object.entries(schema.properties ?? {}).filter(
    ([key, each]) => key in value && 'const' in each,
  );
  return (
    (schema.required ?? []).every((key) => key in value) &&
    tags.every(([key, each]) => fits(value[key], each))
  );
}

function memberOf(schema: Schema, key: string | number): Schema | undefined {
  if (typeof key === 'number') return schema.prefixItems?.[key] ?? schema.items;
  const others = schema.additionalProperties;
  return schema.properties?.[key] ?? (typeof others === 'object' ? others : undefined);
}

function defaultsOf(schemas: readonly Schema[]): object {
  const members = schemas.flatMap((schema) => Object.entries(schema.properties ?? {}));
  return Object.fromEntries(
    members.flatMap(([key, each]) => ('default' in each ? [[key, each.default]] : [])),
  );
}
