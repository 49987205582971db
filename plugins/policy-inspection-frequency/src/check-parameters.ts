import { formatNumber, type InputIssue, unknownName } from '@maintopt/core';
import { gridSize, shortestInterval, tooShort } from './intervals';
import { MAX_EVENTS, MAX_INTERVALS } from './limits';
import type { Asset, StateMatrix } from './parameters';

/** Probabilities that were rounded may sum to this much over 1. */
const ROUNDING = 1e-6;

/** What is wrong between parameters that are each valid. */
export function* issuesOf(asset: Asset): Generator<InputIssue> {
  yield* levelIssues(asset);
  if (asset.stateMatrix) {
    const names = asset.levels.map(({ name }) => name);
    for (const { path, message } of matrixIssues(asset.stateMatrix, names)) {
      yield { path: ['stateMatrix', ...path], message };
    }
  }
  yield* intervalIssues(asset);
  if (asset.horizon > MAX_EVENTS * typicalLife(asset)) {
    const message = `Spans more than ${MAX_EVENTS} lives, which is too many to simulate. Shorten it, or check that it is in the units of lifetime.`;
    yield { path: ['horizon'], message };
  }
}

function* levelIssues({ levels, stateMatrix }: Asset): Generator<InputIssue> {
  for (const [index, { name, fromLifeFraction }] of levels.entries()) {
    if (levels.findIndex((other) => other.name === name) < index) {
      const message = `Another level is called ${JSON.stringify(name)}. Give each its own name.`;
      yield { path: ['levels', index, 'name'], message };
    }
    const path = ['levels', index, 'fromLifeFraction'];
    const before = levels[index - 1]?.fromLifeFraction ?? -Infinity;
    if (fromLifeFraction === undefined) {
      if (!stateMatrix) yield { path, message: 'This is missing. Add it, or add a stateMatrix.' };
    } else if (stateMatrix) {
      yield { path, message: 'stateMatrix also says when levels occur. Remove one of the two.' };
    } else if (fromLifeFraction <= before) {
      const message = `${fromLifeFraction} is not after the level before it, at ${before}. List levels from the mildest to the worst.`;
      yield { path, message };
    }
  }
}

function* matrixIssues(
  { ages, probabilities }: StateMatrix,
  names: readonly string[],
): Generator<InputIssue> {
  const rows = new Map(Object.entries(probabilities));
  for (const [name, { length }] of rows) {
    const path = ['probabilities', name];
    if (!names.includes(name)) yield { path, message: unknownName('level', name, names) };
    else if (length !== ages.length) {
      yield {
        path,
        message: `Must have one entry for each of the ${ages.length} ages, but has ${length}.`,
      };
    }
  }
  for (const name of names.filter((each) => !rows.has(each))) {
    yield {
      path: ['probabilities'],
      message: `The level ${JSON.stringify(name)} has no row. Add one.`,
    };
  }
  for (const [index, age] of ages.entries()) {
    const path = ['ages', index];
    if (age <= ages[index - 1]) {
      yield {
        path,
        message: `${age} is not after ${ages[index - 1]}. List ages in increasing order.`,
      };
    }
    const total = names.reduce((sum, name) => sum + (rows.get(name)?.[index] ?? 0), 0);
    if (total > 1 + ROUNDING) {
      const message = `The probabilities at age ${age} sum to ${formatNumber(total, 7)}. They may sum to at most 1; the rest is the chance of a good unit.`;
      yield { path, message };
    }
  }
}

function* intervalIssues({ intervals, horizon }: Asset): Generator<InputIssue> {
  if (!intervals) return;
  const { from, to, step } = intervals;
  if (from < shortestInterval(horizon)) {
    yield { path: ['intervals', 'from'], message: tooShort(horizon) };
  }
  if (to < from) {
    yield { path: ['intervals', 'to'], message: `${to} is less than from, ${from}. Swap them.` };
  } else if (step !== undefined && gridSize(from, to, step) > MAX_INTERVALS) {
    const message = `Makes more than ${MAX_INTERVALS} intervals. Widen it, or remove it to allow any interval.`;
    yield { path: ['intervals', 'step'], message };
  }
}

/**
 * At most the mean of a life cut off at the horizon, which is what bounds the number of renewals.
 * The plain mean would not do: a heavy tail makes it long however short most lives are.
 */
function typicalLife({ lifetime, horizon }: Asset): number {
  let [sum, reached] = [0, 0];
  for (let survival = 0.99; survival > 0.1 / MAX_EVENTS; survival *= 0.95) {
    const age = Math.min(horizon, lifetime.inverseSurvival(survival));
    sum += survival * (age - reached);
    reached = age;
  }
  return sum;
}
