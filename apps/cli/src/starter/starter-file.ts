import type { CheckedProblem, Maintopt } from 'maintopt';
import { table } from '../show/layout';
import { AnnotatedYaml, comment } from './annotated-yaml';
import type { Schema } from './json-schema';

/** A policy's example as a problem file that explains itself and can be solved as it is. */
export function starterLines(app: Maintopt, policy: string): string[] {
  const example = app.example(policy);
  const schema = app.schema(policy) as Schema;
  const yaml = new AnnotatedYaml(schema, example.units ?? {});
  const section = (key: 'policy' | 'units' | 'parameters' | 'plan') => [
    '',
    ...yaml.entry(key, example[key], schema.properties?.[key] ?? {}),
  ];
  const lifetimes = app.list().lifetimes.map(({ id }) => id);
  return [
    ...comment('Put in your own figures, then run "maintopt solve" on this file.'),
    ...comment('To use an optional key, remove the "# " before it.'),
    ...comment(`The type of a lifetime is one of: ${lifetimes.join(', ')}.`),
    ...section('policy'),
    ...section('units'),
    ...section('parameters'),
    '',
    ...goalLines(app.check(example)),
    ...section('plan'),
  ];
}

function goalLines({ metrics, goal }: CheckedProblem): string[] {
  const names = Object.keys(metrics);
  const risk = names.find((name) => metrics[name].unit === 'probability');
  const limit = risk === 'availability' ? 'min: 0.95' : risk ? 'max: 0.05' : 'min: 0';
  const labelOf = (name: string) => {
    const { label, partOf } = metrics[name];
    return partOf === undefined ? label : `${label} (part of ${partOf})`;
  };
  const rows = names.map((name) => ['#  ', name, labelOf(name)]);
  return [
    ...comment('You can minimize or maximize any of these metrics, and give any a min or a max:'),
    ...table(rows, ['left', 'left', 'left'], 2).map((line) => `#${line.slice(1)}`),
    `# objective: { ${goal.objective.direction}: ${goal.objective.metric} }`,
    `# constraints: { ${risk ?? names[0]}: { ${limit} } }`,
  ];
}
