import { unknownName } from '../input/suggest';
import { API_VERSION, type Plugin } from './plugin';
import { faultOf, nameOf, PluginError } from './plugin-error';

const ID = /^[\w@][\w@./-]{0,99}$/;
const ABILITIES = ['integers', 'sequences', 'constraints', 'noise'];
const UNITS = ['cost', 'time', 'cost/time', '1/time', 'probability', 'count'];
const LISTS = ['lifetimes', 'policies', 'evaluators', 'solvers'] as const;
const KEYS = ['id', 'apiVersion', 'source', ...LISTS, 'localOptimizer'];

type Fields = Record<string, unknown>;
type Rule = readonly [wanted: string, holds: (value: unknown) => boolean];

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const optional = ([wanted, holds]: Rule): Rule => [wanted, (value) => !value || holds(value)];
const text: Rule = ['a line of text', (value) => typeof value === 'string' && value !== ''];
const method: Rule = ['a function', (value) => typeof value === 'function'];
const schema: Rule = ['a zod schema', (value) => isObject(value) && 'safeParse' in value];
const id: Rule = [
  'a name without spaces, such as "my-plugin"',
  (value) => typeof value === 'string' && ID.test(value),
];
const oneOf = (names: string[]): Rule => [
  `one of: ${names.join(', ')}`,
  (value) => names.includes(value as string),
];

/** What types demand of a TypeScript author, for those who have none. */
const SHAPES = {
  lifetime: { id, summary: text, parameters: method, create: method },
  'lifetime model': {
    mean: ['a finite number', Number.isFinite],
    survival: method,
    cdf: method,
    density: method,
    hazard: method,
    quantile: method,
    inverseSurvival: method,
    sample: method,
  },
  policy: {
    id,
    summary: text,
    parameters: ['a function that returns a zod schema', method[1]],
    plan: schema,
    metrics: ['an object, or a function', (value) => isObject(value) || method[1](value)],
    example: [
      '{ parameters, plan }',
      (value) => isObject(value) && isObject(value.parameters) && 'plan' in value,
    ],
    prepare: method,
  },
  metric: { label: text, unit: oneOf(UNITS), of: text, per: optional(text) },
  'policy model': {
    space: ['{ variables }', (value) => isObject(value) && isObject(value.variables)],
    runToFailure: ['a plan', (value) => value !== undefined],
    toPlan: method,
    toPoint: method,
    simulate: method,
    exact: optional(method),
    chartData: optional(method),
  },
  evaluator: {
    id,
    summary: text,
    noisy: ['true or false', (value) => typeof value === 'boolean'],
    open: method,
  },
  estimator: { ofPlan: method, ofPoint: method },
  solver: {
    id,
    summary: text,
    handles: [
      `a list of any of: ${ABILITIES.join(', ')}`,
      (value) => Array.isArray(value) && value.every(oneOf(ABILITIES)[1]),
    ],
    options: optional(schema),
    solve: method,
  },
  'local optimiser': { minimize: method },
} satisfies Record<string, Record<string, Rule>>;

export type Shape = keyof typeof SHAPES;

/** What keeps a value from having a shape, if anything. */
export function flawOf(value: unknown, shape: Shape): string | undefined {
  if (!isObject(value)) return `must be an object, not ${String(value)}`;
  const broken = Object.entries<Rule>(SHAPES[shape]).find(([key, [, holds]]) => !holds(value[key]));
  return broken && `needs "${broken[0]}": ${broken[1][0]}`;
}

/** Throws unless this is a plugin for this version. What it brings is checked when it is built. */
export function checkPlugin(plugin: Plugin, place: number): void {
  if (!isObject(plugin) || plugin.apiVersion === undefined) {
    throw new PluginError(
      `Plugin ${place} is not a plugin. Pass what definePlugin({ ... }) returns.`,
    );
  }
  if (!id[1](plugin.id)) {
    const which =
      plugin.source === undefined ? `Plugin ${place}` : `The plugin of ${plugin.source}`;
    throw new PluginError(`${which} needs "id": ${id[0]}.`);
  }
  if (plugin.apiVersion !== API_VERSION) {
    const outdated = plugin.apiVersion > API_VERSION ? 'maintopt' : 'the plugin';
    const versions = `${JSON.stringify(plugin.apiVersion)}, and this maintopt has version ${API_VERSION}`;
    throw new PluginError(
      `The ${nameOf(plugin)} was built for API version ${versions}. Update ${outdated}.`,
    );
  }
  const stray = Object.keys(plugin).find((key) => !KEYS.includes(key));
  if (stray)
    throw faultOf(plugin, `definePlugin has a wrong key. ${unknownName('key', stray, KEYS)}`);
  const single = LISTS.find((key) => plugin[key] !== undefined && !Array.isArray(plugin[key]));
  if (single) throw faultOf(plugin, `"${single}" must be a list. Write ${single}: [ ... ].`);
}
