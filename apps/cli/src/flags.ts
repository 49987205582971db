import { type Command, InvalidArgumentError } from 'commander';

export interface OutputFlags {
  readonly json?: boolean;
}

export interface ProblemFlags extends OutputFlags {
  readonly set?: readonly string[];
  readonly seed?: number;
  readonly evaluator?: string;
  readonly replications?: number;
  readonly precision?: number;
}

export interface SearchFlags extends ProblemFlags {
  readonly solver?: string;
  readonly option?: readonly string[];
  readonly maxEvaluations?: number;
  readonly timeLimit?: number;
  readonly tolerance?: number;
  readonly tradeOff?: boolean;
}

export interface ReportFlags {
  readonly report?: string;
  readonly plugin?: readonly string[];
}

export function withReportFlag(command: Command): Command {
  return command.option('--report <file.html>', 'also write a report with charts, as one web page');
}

export function withOutputFlags(command: Command): Command {
  return command.option('--json', 'print JSON in place of a table');
}

/** For every command that reads a problem file. */
export function withFileFlags(command: Command): Command {
  return withOutputFlags(command)
    .argument('<problem>', 'a YAML or JSON file, or - for standard input')
    .option('--set <path=value>', 'change a value of the file (repeatable)', collect)
    .option('--seed <n>', 'fix the random numbers (default: 1)', number);
}

/** For every command that evaluates plans. */
export function withProblemFlags(command: Command): Command {
  return withFileFlags(command)
    .option('--evaluator <id>', 'exact or simulation (default: exact if possible)')
    .option('--replications <n>', 'simulate this many histories for each plan', number)
    .option(
      '--precision <share>',
      'simulate until the objective is this sure, such as 0.5%',
      share,
    );
}

/** For every command that runs a solver. */
export function withSearchFlags(command: Command): Command {
  return withProblemFlags(command)
    .option('--solver <id>', 'a solver from "maintopt list" (default: auto)')
    .option('--option <key=value>', "set one of the solver's options (repeatable)", collect)
    .option('--max-evaluations <n>', 'stop after this many evaluations', number)
    .option('--time-limit <seconds>', 'stop after this long', number)
    .option('--tolerance <share>', 'take the simplest plan this near the best, such as 1%', share);
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** A percentage or a fraction. A bare 1 could mean either. */
function share(text: string): number {
  if (text.endsWith('%')) return number(text.slice(0, -1).trim()) / 100;
  if (number(text) < 1) return number(text);
  throw new InvalidArgumentError(`Write a percentage, such as ${text}%, or a fraction below 1.`);
}

/** The library checks the range. */
export function number(text: string): number {
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError('Write a number, without a comma or a unit.');
}
