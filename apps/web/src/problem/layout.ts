import type { MetricLabels } from '@maintopt/api';
import type { Units } from '@maintopt/core';
import { heading } from '@maintopt/wording';
import { memberOf, optionsOf, type Schema } from '../form/schema';

/** A choice among a policy's metrics, by their labels. */
export function metricChoice(metrics: MetricLabels, units: Units): Schema {
  const label = ([, metric]: [string, MetricLabels[string]]) => {
    const whole = metric.partOf === undefined ? undefined : metrics[metric.partOf];
    return (whole ? `${whole.label}: ` : '') + heading(metric, units);
  };
  const enumNames = Object.entries(metrics).map(label);
  return { title: 'Metric', enum: Object.keys(metrics), enumNames };
}

/**
 * The sections of the form: the schema's own, in a planner's words, and with the metrics as
 * choices. What only a file needs, such as `formatVersion`, is not among them.
 */
export function sectionsOf(root: Schema, metrics: MetricLabels, units: Units): Schema {
  const { properties = {} } = root;
  const [labels] = optionsOf(properties.units, root);
  const [limits] = optionsOf(properties.constraints, root);
  const metric = metricChoice(metrics, units);
  const aim = (key: string, title: string): Schema => ({
    title,
    type: 'object',
    properties: { [key]: metric },
    required: [key],
  });
  return {
    type: 'object',
    required: ['parameters', 'units', 'constraints'],
    properties: {
      parameters: { ...properties.parameters, title: 'The asset' },
      units: {
        ...labels,
        description: 'Labels only: nothing is converted, so use the same units throughout.',
      },
      objective: {
        unset: `Default: least ${metrics[Object.keys(metrics)[0]].label.toLowerCase()}`,
        anyOf: [aim('minimize', 'Minimise…'), aim('maximize', 'Maximise…')],
      },
      constraints: {
        ...limits,
        description: 'Limits on any metric. Probabilities are fractions: write 4 % as 0.04.',
        propertyNames: metric,
        additionalProperties: { ...memberOf(limits), title: 'Constraint' },
      },
      plan: {
        ...properties.plan,
        title: 'Current plan',
        description: 'What you do today. Savings are measured against it.',
      },
    },
  };
}
