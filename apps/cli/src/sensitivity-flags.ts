import { type Command, Option } from 'commander';
import { type ExecutionFlags, withExecutionFlags } from './execution-flags';
import {
  collect,
  number,
  type ReportFlags,
  type SearchFlags,
  withReportFlag,
  withSearchFlags,
} from './flags';

export interface SensitivityFlags extends SearchFlags, ExecutionFlags, ReportFlags {
  readonly percent?: number;
  readonly vary?: readonly string[];
  readonly largest?: string;
  readonly smallest?: string;
  readonly require?: string;
  readonly csv?: boolean;
}

const EXAMPLES = `
Examples:
  maintopt sensitivity pump.yaml --percent 20
  maintopt sensitivity pump.yaml --vary parameters.costs.failure=5,10,20
  maintopt sensitivity pump.yaml --vary constraints.failureProbability.max=0.02..0.1:0.02
  maintopt sensitivity visits.yaml --largest parameters.defaultProbability=0..1 \\
    --require availability.min=0.96`;

export function withSensitivityFlags(command: Command): Command {
  const percent = new Option('--percent <p>', 'move each parameter down and up (default: 10)')
    .argParser((text) => number(text.replace(/ ?%$/, '')))
    .conflicts(['vary', 'largest', 'smallest', 'require']);
  command
    .addOption(percent)
    .option(
      '--vary <path=values>',
      'solve at V1,V2,... or at FROM..TO:STEP (repeatable: a grid)',
      collect,
    )
    .option('--largest <path=from..to>', 'find the largest value at which --require holds')
    .addOption(new Option('--smallest <path=from..to>', 'or the smallest').conflicts('largest'))
    .option('--require <limit>', 'what the best plan must give, such as availability.min=0.96')
    .addOption(new Option('--csv', 'print CSV in place of a table').conflicts('json'))
    .addHelpText('after', EXAMPLES);
  return withExecutionFlags(withReportFlag(withSearchFlags(command)), 'one a core');
}
