import { builtInPlugins } from './built-in-plugins';
import { createMaintopt } from './create-maintopt';
import { conformance } from './testing';

const weibull = { type: 'weibull', scale: 3, shape: 2.5 };
const lifetimes = [
  weibull,
  { type: 'weibull', scale: 3, shape: 0.5 },
  { type: 'exponential', rate: 0.5 },
  { type: 'exponential', mean: 2 },
  { type: 'gamma', shape: 0.7, scale: 4 },
  { type: 'lognormal', mu: 1, sigma: 0.8 },
  { type: 'loglogistic', scale: 5, shape: 3 },
  { type: 'gompertz', shape: 0.05, scale: 4 },
  { type: 'fixed', value: 2 },
  {
    type: 'mixture',
    components: [
      { weight: 0.2, type: 'fixed', value: 2 },
      { weight: 0.3, type: 'lognormal', mu: 0, sigma: 0.5 },
      { weight: 0.5, ...weibull },
    ],
  },
];

const example = createMaintopt().example('inspector-assignment');
const delayTime = { type: 'lognormal', mu: 1.5, sigma: 0.7 };
const problems = [{ ...example, parameters: { ...example.parameters, delayTime } }];

describe.each(builtInPlugins)('the plugin $id', (plugin) => {
  for (const { name, run } of conformance(plugin, { lifetimes, problems })) test(name, run);
});
