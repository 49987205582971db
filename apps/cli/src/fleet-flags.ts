import { type Command, InvalidArgumentError } from 'commander';
import { type ExecutionFlags, withExecutionFlags } from './execution-flags';
import { type SearchFlags, withSearchFlags } from './flags';
import { withTableFlags } from './table-flags';
import { wholeNumber } from './whole-number';

const MAX_PERIODS = 600;

export interface FleetFlags extends SearchFlags, ExecutionFlags {
  readonly out: string;
  readonly period: number;
  readonly periods: number;
}

export function withFleetFlags(command: Command): Command {
  withSearchFlags(command)
    .argument('<assets>', 'a table: id, age, and a column for each PATH that differs')
    .requiredOption('--out <file>', "the CSV file for the assets' plans")
    .option('--period <time>', "the length of the forecast's periods, such as 1/12", period, 1)
    .option('--periods <n>', 'how many periods to forecast', wholeNumber(1, MAX_PERIODS), 10);
  return withTableFlags(withExecutionFlags(command, 'one a core'));
}

/** No decimal is a month in years. */
function period(text: string): number {
  const [, above, below = '1'] = /^([\d.e+-]+)(?:\/(\d+))?$/i.exec(text) ?? [];
  const length = Number(above) / Number(below);
  if (length >= 1e-30 && length <= 1e30) return length;
  throw new InvalidArgumentError("Write a number above 0, in the problem's unit of time.");
}
