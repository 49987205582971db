import { InputError } from '@maintopt/core';
import { estimates } from './estimates';
import type { Evidence } from './evidence/evidence';
import { Form, type Model } from './models/form';
import { checkOptions, DISTRIBUTIONS, type FitOptions } from './options';
import { type Prepared, prepareFailures, prepareInspections } from './prepare';
import type { FailureRecords, InspectionRecords, Records } from './records';
import type { DelayTimeFits, Fit, FitResult, LifetimeFits, Unfitted } from './result';
import { Searcher, settleMixture } from './search/searcher';
import { settle } from './search/settle';
import { warningsOf } from './warnings';

/**
 * Fits each distribution by maximum likelihood, and ranks them by AIC.
 *
 * @throws InputError for a bad option, or if the records allow no fit at all.
 */
export function fit(records: FailureRecords, options?: FitOptions): LifetimeFits;
export function fit(records: InspectionRecords, options?: FitOptions): DelayTimeFits;
export function fit(records: Records, options?: FitOptions): FitResult;
export function fit(records: Records, options: FitOptions = {}): FitResult {
  checkOptions(options, records.kind);
  const { distribution, delay = 'exponential', falseNegative = 0, seed = 1 } = options;
  const ids = distribution === undefined ? DISTRIBUTIONS : [distribution];
  if (records.kind === 'failures') {
    const prepared = prepareFailures(records);
    const { evidence, summary } = prepared;
    const forms = ids.map((id) => new Form(id));
    const ranking = rank(forms, new Searcher(evidence, seed), prepared);
    return {
      formatVersion: 1,
      kind: records.kind,
      records: summary,
      ...ranking,
    } as LifetimeFits;
  }
  const prepared = prepareInspections(records, falseNegative);
  const { evidence, summary, logDelay } = prepared;
  const searcher = new Searcher(evidence, seed, { distribution: delay, logMean: logDelay });
  const ranking = rank(
    ids.map((id) => new Form(id, delay)),
    searcher,
    prepared,
  );
  return {
    formatVersion: 1,
    kind: records.kind,
    records: summary,
    falseNegative,
    ...ranking,
  } as DelayTimeFits;
}

function rank(forms: readonly Form[], searcher: Searcher, { oldest, warnings }: Prepared<unknown>) {
  const fits: Fit<Model>[] = [];
  const unfitted: Unfitted[] = [];
  for (const form of forms) {
    const { distribution } = form;
    const found = searcher.search(form);
    if (typeof found === 'string') {
      unfitted.push({ distribution, reason: found });
      continue;
    }
    const { point, logLikelihood } = found;
    const estimated = estimates(form, found);
    fits.push({
      distribution,
      model: form.model(point),
      logLikelihood,
      aic: 2 * point.length - 2 * logLikelihood,
      ...estimated,
      warnings: warningsOf(form, found, estimated, searcher.single, oldest),
    });
  }
  if (fits.length === 0) {
    throw new InputError(
      unfitted.map(({ distribution, reason }) => ({
        path: [],
        message: `Cannot fit the ${distribution}. ${reason}`,
      })),
    );
  }
  return {
    fits: fits.sort((a, b) => a.aic - b.aic),
    unfitted,
    warnings: [...warnings, ...searcher.warnings],
  };
}

/**
 * Fits a model that `fit` gave to other records, from where it is and with no intervals.
 * Undefined if they allow no such fit.
 */
export function refit<Fitted extends Model>(
  records: Records,
  model: Fitted,
  { falseNegative = 0 }: Pick<FitOptions, 'falseNegative'> = {},
): Fitted | undefined {
  let evidence: Evidence;
  try {
    ({ evidence } =
      records.kind === 'failures'
        ? prepareFailures(records)
        : prepareInspections(records, falseNegative));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  const { form, point } = Form.of(model);
  const found = (form.distribution === 'mixture' ? settleMixture : settle)(form, evidence, point);
  return typeof found === 'string' ? undefined : (form.model(found.point) as Fitted);
}
