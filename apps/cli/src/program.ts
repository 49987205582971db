import { Command } from 'commander';
import { withOutputFlags, withProblemFlags, withSearchFlags } from './flags';
import { plain } from './show/plain';

/** The build fills this in. */
declare const MAINTOPT_VERSION: string | undefined;

const EXAMPLES = `
To begin:
  maintopt init inspector-assignment > pump.yaml
  maintopt solve pump.yaml
  maintopt solve pump.yaml --set parameters.costs.failure=20`;

/** The commands and their flags. Nothing here may import the library: --help must not wait for it. */
export function createProgram(): Command {
  const program = new Command('maintopt')
    .description('Finds the best maintenance policy for an asset.')
    .version(typeof MAINTOPT_VERSION === 'string' ? MAINTOPT_VERSION : 'unbuilt')
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: (text, write) => write(text.replace(/.+/g, plain)) })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();

  withSearchFlags(program.command('solve'))
    .description('find the best plan, and what it saves')
    .option('--trade-off', 'also show the best cost for each number of inspections')
    .action(lazily(() => import('./commands/solve.js')));

  withSearchFlags(program.command('compare'))
    .description("set the best plans of a policy's variants side by side")
    .action(lazily(() => import('./commands/compare.js')));

  withProblemFlags(program.command('evaluate'))
    .description("work out the figures of the file's own plan")
    .action(lazily(() => import('./commands/evaluate.js')));

  withOutputFlags(program.command('list'))
    .description('list policies, solvers, evaluators and lifetimes')
    .action(lazily(() => import('./commands/list.js')));

  program
    .command('init')
    .argument('<policy>', 'a policy from "maintopt list"')
    .description('print a commented problem file to start from')
    .action(lazily(() => import('./commands/init.js')));

  program
    .command('schema')
    .argument('<policy>', 'a policy from "maintopt list"')
    .description("print the JSON Schema of a policy's problem files")
    .action(lazily(() => import('./commands/schema.js')));

  return program;
}

/** A command's file exports `run`, which gets its arguments and then its flags. */
function lazily<Given extends unknown[]>(load: () => Promise<{ run(...given: Given): unknown }>) {
  return async (...given: Given) => void (await (await load()).run(...given));
}
