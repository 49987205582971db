import { commandLines, type Content, paragraph, section, inputFile } from '@maintopt/charts';
import type { Problem, SolveOptions } from '@maintopt/core';

/** What was run. */
export interface Recipe {
  readonly command: 'solve' | 'evaluate' | 'compare' | 'sensitivity';
  readonly problem: Problem;
  readonly options: SolveOptions;
  /** The command's own flags, a word each: a list for each time that it is run. */
  readonly flags?: readonly (readonly string[])[];
}

/** What ran it. */
export interface Origin {
  readonly version: string;
  /** As `--plugin` names them. */
  readonly plugins?: readonly string[];
  /** Further flags that shaped the result, a word each. */
  readonly flags?: readonly string[];
  /** The problem as it was written, where that differs from what was solved: records, not fits. */
  readonly stated?: Problem;
}

const FILE = 'problem.yaml';

export function recipeSection(recipe: Recipe, origin: Origin): Content {
  const { command, problem, options, flags = [[]] } = recipe;
  const plugins = (origin.plugins ?? []).flatMap((plugin) => ['--plugin', plugin]);
  const commands = flags.map((own) => [
    'maintopt',
    command,
    FILE,
    ...own,
    ...optionFlags(options),
    ...(origin.flags ?? []),
    ...plugins,
  ]);
  const timed =
    options.timeLimit === undefined
      ? ''
      : ' A run that reaches its time limit depends on the speed of the machine.';
  const records =
    origin.stated && JSON.stringify(origin.stated) !== JSON.stringify(problem)
      ? ' The records that it names must lie beside it.'
      : '';
  return section(
    'Reproduce this report',
    paragraph(
      `Made by maintopt ${origin.version} with seed ${options.seed ?? 1}. Save the problem as ${FILE}, and run this in a POSIX shell.${records}${timed}`,
    ),
    commandLines(commands),
    inputFile(FILE, origin.stated ?? problem),
  );
}

function optionFlags({ options = {}, tradeOff, seed = 1, ...rest }: SolveOptions): string[] {
  const { solver, evaluator, replications, precision, maxEvaluations, timeLimit } = rest;
  const values = {
    solver,
    evaluator,
    replications,
    precision,
    'max-evaluations': maxEvaluations,
    'time-limit': timeLimit,
    // The flag takes no bare 1.
    tolerance: rest.tolerance === 1 ? '100%' : rest.tolerance,
    seed,
  };
  return [
    ...Object.entries(values).flatMap(([name, value]) =>
      value === undefined ? [] : [`--${name}`, String(value)],
    ),
    ...Object.entries(options).flatMap(([key, value]) => [
      '--option',
      `${key}=${JSON.stringify(value)}`,
    ]),
    ...(tradeOff ? ['--trade-off'] : []),
  ];
}
