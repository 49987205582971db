import { Argument, Command } from 'commander';
import { withBootstrapFlags } from './bootstrap-flags';
import { withExecutionFlags, withoutPasswords, withWorkerFlags } from './execution-flags';
import {
  withFileFlags,
  withOutputFlags,
  withProblemFlags,
  withReportFlag,
  withSearchFlags,
} from './flags';
import { withSensitivityFlags } from './sensitivity-flags';
import { withFitFlags } from './fit-flags';
import { withFleetFlags } from './fleet-flags';
import { withServeFlags } from './serve-flags';
import { plain } from './show/plain';
import { VERSION } from './version';

const EXAMPLES = `
To begin:
  maintopt init inspector-assignment > pump.yaml
  maintopt solve pump.yaml
  maintopt solve pump.yaml --set parameters.costs.failure=20`;

/** The commands and their flags. Nothing here may import the library: --help must not wait for it. */
export function createProgram(): Command {
  const program = new Command('maintopt')
    .description('Finds the best maintenance policy for an asset.')
    .version(VERSION)
    .addHelpText('after', EXAMPLES)
    .configureOutput({
      outputError: (text, write) => write(withoutPasswords(text).replace(/.+/g, plain)),
    })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();

  withBootstrapFlags(withReportFlag(withSearchFlags(program.command('solve'))))
    .description('find the best plan, and what it saves')
    .option('--trade-off', 'also show the best cost for each number of inspections')
    .action(lazily(() => import('./commands/solve.js')));

  withExecutionFlags(
    withReportFlag(withSearchFlags(program.command('compare'))),
    '0, in this process',
  )
    .description("set the best plans of a policy's variants side by side")
    .action(lazily(() => import('./commands/compare.js')));

  withReportFlag(withProblemFlags(program.command('evaluate')))
    .description("work out the figures of the file's own plan")
    .action(lazily(() => import('./commands/evaluate.js')));

  withFileFlags(program.command('history'))
    .description("show one simulated history under the file's own plan")
    .action(lazily(() => import('./commands/history.js')));

  withSensitivityFlags(program.command('sensitivity'))
    .description('show how the best plan and its cost move with the parameters')
    .action(lazily(() => import('./commands/sensitivity.js')));

  withFitFlags(program.command('fit'))
    .description('fit lifetimes to failure or inspection records')
    .action(lazily(() => import('./commands/fit.js')));

  withFleetFlags(program.command('fleet'))
    .description('plan every asset of a table, and add up the fleet')
    .action(lazily(() => import('./commands/fleet.js')));

  withServeFlags(program.command('serve'))
    .description('start the web app and the JSON API')
    .action(lazily(() => import('./commands/serve.js')));

  withExecutionFlags(withReportFlag(withOutputFlags(program.command('bench'))), 'one a core')
    .argument('<campaign>', 'a YAML or JSON file of problems, solvers, seeds and a budget')
    .requiredOption('--out <folder>', 'where the results go; the same folder resumes')
    .description('run solvers on problems under one budget, and rank them')
    .action(lazily(() => import('./commands/bench.js')));

  withWorkerFlags(program.command('worker'))
    .description('run the jobs that other commands send through Redis')
    .action(lazily(() => import('./commands/worker.js')));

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

  program.commands.forEach(withPlugins);

  program
    .command('new')
    .addArgument(new Argument('<kind>', 'what it brings').choices(['policy', 'solver']))
    .argument('<name>', 'its id, and the folder to make, such as minimal-repair')
    .description('make a package with a working plugin to start from')
    .action(lazily(() => import('./commands/new.js')));

  return program;
}

/** `openApplication` then has them; a command that starts workers passes `flags.plugin` on. */
function withPlugins(command: Command): void {
  if (!command.options.some(({ long }) => long === '--plugin')) {
    command.option(
      '--plugin <file-or-package>',
      'load a plugin (repeatable)',
      (value, earlier: string[] = []) => [...earlier, value],
    );
  }
  command.hook('preAction', async () => {
    const { plugin } = command.opts<{ plugin?: string[] }>();
    if (plugin) await (await import('./open-application.js')).usePlugins(plugin);
  });
}

/** A command's file exports `run`, which gets its arguments and then its flags. */
function lazily<Given extends unknown[]>(load: () => Promise<{ run(...given: Given): unknown }>) {
  return async (...given: Given) => void (await (await load()).run(...given));
}
