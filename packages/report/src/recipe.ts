import { code, type Content, paragraph, section, subheading } from '@maintopt/charts';
import type { Problem, SolveOptions } from '@maintopt/core';
import { stringify } from 'yaml';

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
  const commands = flags.map((own) =>
    [
      'maintopt',
      command,
      FILE,
      ...own,
      ...optionFlags(options),
      ...(origin.flags ?? []),
      ...plugins,
    ]
      .map(quoted)
      .join(' '),
  );
  const timed =
    options.timeLimit === undefined
      ? ''
      : ' A run that reaches its time limit depends on the speed of the machine.';
  return section(
    'Reproduce this report',
    paragraph(
      `Made by maintopt ${origin.version} with seed ${options.seed ?? 1}. Save the problem as ${FILE}, and run this in a POSIX shell.${timed}`,
    ),
    code(commands.join('\n')),
    subheading(FILE),
    code(stringify(origin.stated ?? problem, { aliasDuplicateObjects: false, lineWidth: 0 })),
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

/** A word that a POSIX shell takes as it is. */
export function quoted(word: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
