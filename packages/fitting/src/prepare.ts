import { formatNumber, InputError } from '@maintopt/core';
import { type Evidence, sum } from './evidence/evidence';
import { failureEvidence } from './evidence/failures';
import { type History, inspectionEvidence } from './evidence/inspections';
import { type FailureRecords, type InspectionRecords, OUTCOME } from './records';
import type { DelayTimeFits, LifetimeFits } from './result';

/** Ages leave the search some room within the limits of a lifetime's scale. */
const [LEAST_AGE, MOST_AGE] = [1e-25, 1e25];
const MOST_HISTORIES = 100_000;
/** Fewer failures than this get a warning. */
const FEW = 10;

export interface Prepared<Summary> {
  readonly evidence: Evidence;
  readonly summary: Summary;
  readonly warnings: string[];
  readonly oldest: number;
}

function refuse(message: string): never {
  throw new InputError([{ path: [], message }]);
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function prepareFailures(records: FailureRecords): Prepared<LifetimeFits['records']> {
  const { lower, upper, entry, count } = records;
  const summary = {
    units: 0,
    exact: 0,
    rightCensored: 0,
    leftCensored: 0,
    intervalCensored: 0,
    lateEntries: 0,
  };
  const range = new AgeRange();
  let atZero = 0;
  count.forEach((units, row) => {
    if (units === 0) return;
    summary.units += units;
    if (upper[row] === Infinity) summary.rightCensored += units;
    else if (lower[row] === upper[row]) summary.exact += units;
    else if (lower[row] === 0) summary.leftCensored += units;
    else summary.intervalCensored += units;
    if (entry[row] > 0) summary.lateEntries += units;
    if (upper[row] === 0) atZero += units;
    range.add(lower[row]);
    range.add(upper[row]);
    range.add(entry[row]);
  });

  const failures = summary.units - summary.rightCensored;
  if (failures === 0) refuse(noFailures(records, summary.units));
  range.check();
  const warnings = [];
  if (failures < FEW) {
    warnings.push(
      `The records hold only ${counted(failures, 'failure')}, too few to trust an estimate or to choose between distributions. Go by the intervals.`,
    );
  }
  if (atZero > 0) {
    warnings.push(
      `No continuous lifetime ends at age 0, so ${counted(atZero, 'failure')} at that age counted as "before ${formatNumber(range.least)}", the least other age. Leave out units that were dead on arrival.`,
    );
    records = { ...records, upper: upper.map((age) => age || range.least) };
  }
  return { evidence: failureEvidence(records), summary, warnings, oldest: range.most };
}

function noFailures({ lower, entry, count }: FailureRecords, units: number): string {
  if (units === 0) return 'The records hold no units.';
  const service = sum(count.map((units, row) => units * Math.max(0, lower[row] - entry[row])));
  const bound = formatNumber(service / -Math.log(0.05), 3);
  const known = ` If the hazard is constant, the mean life is above ${bound}, with 95 % confidence.`;
  return `No unit has failed, so no lifetime can be fitted.${service > 0 ? known : ''}`;
}

export function prepareInspections(
  { end, outcome, count, passed, offsets }: InspectionRecords,
  falseNegative: number,
): Prepared<DelayTimeFits['records']> & { readonly logDelay: number } {
  const range = new AgeRange();
  for (const ages of [end, passed]) ages.forEach((age) => range.add(age));
  const histories = new Map<string, History>();
  const summary = { units: 0, defective: 0, failed: 0, running: 0 };
  let [atZero, clashes, waited] = [0, 0, 0];
  count.forEach((units, row) => {
    const isRunning = outcome[row] === OUTCOME.running;
    summary.units += units;
    summary[isRunning ? 'running' : outcome[row] === OUTCOME.failed ? 'failed' : 'defective'] +=
      units;
    if (units === 0 || (isRunning && end[row] === 0)) return;
    const ages = [...passed.subarray(offsets[row], offsets[row + 1])].filter((age) => age > 0);
    const before = isRunning ? ages : ages.filter((age) => age < end[row]);
    if (before.length < ages.length) clashes += units;
    if (end[row] === 0) atZero += units;
    const history = { passed: before, end: end[row] || range.least / 2, outcome: outcome[row] };
    if (!isRunning) waited += units * (history.end - (before.at(-1) ?? 0));
    const key = `${history.outcome} ${history.end} ${before.join()}`;
    histories.set(key, { ...history, count: units + (histories.get(key)?.count ?? 0) });
    if (histories.size > MOST_HISTORIES) {
      refuse(
        `The records hold more than ${MOST_HISTORIES} different histories. Round the ages, or fit a random sample of the units.`,
      );
    }
  });

  const { defective, failed } = summary;
  if (defective + failed === 0) {
    refuse('No unit has failed or been found defective, so nothing can be fitted.');
  }
  if (defective === 0) {
    refuse(
      'No inspection found a defect, so the records cannot tell the time to defect from the delay time. Fit them as failure records to get the time to failure.',
    );
  }
  if (failed === 0) {
    refuse(
      'No unit failed, so the records set no upper bound on the delay time. To get the time to defect, fit them as failure records, with each defect between two inspections as "lower" and "upper".',
    );
  }
  range.check();
  const warnings = [
    Math.min(defective, failed) < FEW &&
      `The records hold only ${defective < failed ? `${counted(defective, 'defect')} found by inspection` : counted(failed, 'failure')}, too few to trust the delay time. Go by its interval.`,
    clashes > 0 &&
      `For ${counted(clashes, 'unit')}, an inspection found nothing at the very age of the failure or the defect. Those inspections were not counted: give the ages more exactly.`,
    atZero > 0 &&
      `No continuous lifetime ends at age 0, so ${counted(atZero, 'unit')} that ended there counted as ending at ${formatNumber(range.least / 2)}, half the least other age.`,
  ].filter((warning) => warning !== false);
  return {
    evidence: inspectionEvidence([...histories.values()], falseNegative),
    summary,
    warnings,
    oldest: range.most,
    // The longer the delay, the more defects an inspection catches before they fail.
    logDelay: Math.log(((waited / (defective + failed)) * defective) / failed / 2),
  };
}

/** The least and the greatest of the ages that are positive and finite. */
class AgeRange {
  least = Infinity;
  most = 0;

  add(age: number): void {
    if (age === 0 || age === Infinity) return;
    if (age < this.least) this.least = age;
    if (age > this.most) this.most = age;
  }

  check(): void {
    if (this.most === 0) refuse('Every age is 0, so no lifetime can be fitted.');
    if (this.least < LEAST_AGE || this.most > MOST_AGE) {
      const age = formatNumber(this.most > MOST_AGE ? this.most : this.least);
      refuse(
        `An age of ${age} is out of range. Choose a unit in which ages are from 1e-25 to 1e25.`,
      );
    }
  }
}
