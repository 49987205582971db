import { formatNumber, type LifetimeSpec } from '@maintopt/core';
import { count, distinctDigits, type TextTable } from '@maintopt/wording';
import type { Model } from './models/form';
import type { Estimate, Fit, FitResult } from './result';

/** A result in words, for the terminal and the report alike. */
export interface FitWording {
  /** What the records hold, and what is assumed of them. */
  readonly records: readonly string[];
  /** Which fit is best, and by how much. */
  readonly verdict: string;
  readonly ranking: TextTable;
  /** A sentence for each distribution that has no fit. */
  readonly unfitted: readonly string[];
  /** In the order of the fits. `yaml` is to paste into a problem file. */
  readonly fits: readonly { title: string; estimates: TextTable; yaml: string }[];
  /** Where the best fit's `yaml` goes. */
  readonly use: string;
}

/** Within this much AIC of the best, a fit is about as well supported. */
const CLOSE = 2;
const PASTED_DIGITS = 6;

const FIGURE_NAMES: Readonly<Record<string, string>> = {
  mean: 'Mean life',
  median: 'Median life',
  b10: 'B10 life (10 % failed)',
  'timeToDefect.mean': 'Mean time to defect',
  'timeToDefect.median': 'Median time to defect',
  'timeToDefect.b10': 'Age with 10 % defective',
  'delayTime.mean': 'Mean delay time',
};

export function fitWording(result: FitResult, timeUnit?: string): FitWording {
  const fits: readonly Fit<Model>[] = result.fits;
  const isLifetime = result.kind === 'failures';
  const shown = isLifetime ? ['mean', 'b10'] : ['timeToDefect.mean', 'delayTime.mean'];
  const behind = ({ aic }: Fit<Model>) => aic - fits[0].aic;
  return {
    records: [...recordSentences(result), ...(timeUnit ? [`Ages are in ${timeUnit}s.`] : [])],
    verdict: verdict(fits, isLifetime ? '' : ' for the time to defect'),
    ranking: {
      header: [
        isLifetime ? 'Distribution' : 'Time to defect',
        'Log-likelihood',
        'AIC',
        'Behind',
        ...(isLifetime ? ['Mean', 'B10'] : ['Mean', 'Mean delay']),
      ],
      rows: fits.map((fit, rank) => [
        fit.distribution,
        fit.logLikelihood.toFixed(2),
        fit.aic.toFixed(2),
        rank === 0 ? 'best' : behind(fit).toFixed(2),
        ...shown.map((name) => formatNumber(fit.figures[name].value)),
      ]),
    },
    unfitted: result.unfitted.map(
      ({ distribution, reason }) => `No ${distribution} fit: ${reason}`,
    ),
    fits: fits.map(({ distribution, parameters, figures, model }) => ({
      title: distribution === 'mixture' ? 'mixture of two Weibulls' : distribution,
      estimates: {
        header: [distribution, 'Estimate', '95 % from', 'to'],
        rows: [...Object.entries(parameters), ...Object.entries(figures)].map(
          ([name, estimate]) => [labelOf(name), ...cells(estimate)],
        ),
      },
      yaml: Object.entries('type' in model ? { lifetime: model } : model)
        .map(([key, spec]) => `${key}:${yamlOf(spec as LifetimeSpec)}`)
        .join('\n'),
    })),
    use: `To use it, paste this under "parameters" in a problem file${isLifetime ? ", with the policy's own name for the lifetime" : ''}:`,
  };
}

function recordSentences(result: FitResult): string[] {
  const listed = (parts: readonly (readonly [number, string])[]) =>
    `${count(result.records.units, 'unit')}: ${parts
      .flatMap(([units, what]) => (units > 0 ? `${units} ${what}` : []))
      .join(', ')}.`;
  if (result.kind === 'inspections') {
    const { records, falseNegative } = result;
    const finding =
      falseNegative > 0
        ? `miss a defect with probability ${falseNegative}`
        : 'find every defect that is there';
    return [
      listed([
        [records.defective, 'found defective'],
        [records.failed, 'failed'],
        [records.running, 'still running'],
      ]),
      `Inspections are taken to ${finding}, and to raise no false alarm.`,
      `The delay time is ${result.fits[0].model.delayTime.type}.`,
    ];
  }
  const { records } = result;
  return [
    listed([
      [records.exact, 'failed at a known age'],
      [records.intervalCensored, 'failed between two ages'],
      [records.leftCensored, 'failed before an age'],
      [records.rightCensored, 'still running'],
    ]),
    ...(records.lateEntries > 0 ? [`${records.lateEntries} came under observation late.`] : []),
  ];
}

function verdict([best, ...rest]: readonly Fit<Model>[], subject: string): string {
  if (rest.length === 0) return `The fit${subject} is the ${best.distribution}.`;
  const close = rest.filter(({ aic }) => aic - best.aic < CLOSE);
  const names = new Intl.ListFormat('en-GB').format(close.map((fit) => fit.distribution));
  const doubt = close.length > 0 ? `, but the records cannot tell it from the ${names}` : '';
  return `The best fit${subject} is the ${best.distribution}${doubt}.`;
}

/** A mixture's `components.0.scale` is "scale 1". */
const labelOf = (name: string) =>
  FIGURE_NAMES[name] ??
  name.replace(
    /components\.(\d)\.(\w+)/,
    (_, index: string, key: string) => `${key} ${Number(index) + 1}`,
  );

function cells({ value, lower, upper }: Estimate): string[] {
  const digits = distinctDigits([value, lower ?? value, upper ?? value]);
  return [value, lower, upper].map((end) =>
    end === null ? 'no bound' : formatNumber(end, digits),
  );
}

const rounded = (value: number) => Number(value.toPrecision(PASTED_DIGITS));

/** What follows a key's colon. */
function yamlOf(spec: LifetimeSpec): string {
  if (spec.type !== 'mixture') {
    const text = (value: unknown) => String(typeof value === 'number' ? rounded(value) : value);
    return ` { ${Object.entries(spec)
      .map(([key, value]) => `${key}: ${text(value)}`)
      .join(', ')} }`;
  }
  const components = (spec.components as LifetimeSpec[]).map((one) => `    -${yamlOf(one)}`);
  return ['', '  type: mixture', '  components:', ...components].join('\n');
}
