import type { DecisionSpace, Variable } from '@maintopt/core';

/**
 * How one variable is settled: an integer's or a choice's value, Infinity for never, a sequence's
 * choices, or undefined for a real that is left to be tuned.
 */
export type Setting = number | number[] | undefined;

export type Combination = Record<string, Setting>;

/** Every way to settle all that is discrete, with the last variable turning fastest. */
export function* combinations(variables: DecisionSpace['variables']): Generator<Combination> {
  if (variables.length === 0) {
    yield {};
    return;
  }
  const [first, ...rest] = variables;
  for (const setting of settingsOf(first)) {
    for (const others of combinations(rest)) yield { [first.name]: setting, ...others };
  }
}

function* settingsOf(variable: Variable): Generator<Setting> {
  switch (variable.kind) {
    case 'sequence':
      for (let length = 0; length <= variable.maxLength; length++) {
        yield* words(length, variable.choices);
      }
      return;
    case 'choice':
      for (let index = 0; index < variable.count; index++) yield index;
      return;
    case 'integer':
      for (let value = variable.min; value <= variable.max; value++) yield value;
      break;
    case 'real':
      yield undefined;
  }
  if (variable.never) yield Infinity;
}

/** Every list of `length` choices, as an odometer turns. */
function* words(length: number, choices: number): Generator<number[]> {
  const word = new Array<number>(length).fill(0);
  for (;;) {
    yield word.slice();
    let place = length - 1;
    while (place >= 0 && ++word[place] === choices) word[place--] = 0;
    if (place < 0) return;
  }
}
