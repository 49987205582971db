import type { Command } from 'commander';
import { wholeNumber } from './whole-number';

export interface ServeFlags {
  readonly port: number;
  readonly host: string;
  readonly workers?: number;
  readonly queue: number;
  readonly timeLimit: number;
  readonly plugin?: readonly string[];
}

export function withServeFlags(command: Command): Command {
  return command
    .option(
      '--port <n>',
      'listen on this port, or on any free one for 0',
      wholeNumber(0, 65_535),
      7420,
    )
    .option('--host <address>', 'listen here; off the loopback, set MAINTOPT_TOKEN', '127.0.0.1')
    .option(
      '--workers <n>',
      'make this many runs at once (default: one a core, 2 to 8)',
      wholeNumber(1, 256),
    )
    .option(
      '--queue <n>',
      'let this many runs wait, and tell the rest "busy"',
      wholeNumber(0, 10_000),
      64,
    )
    .option('--time-limit <seconds>', 'end a run after this long', wholeNumber(1, 86_400), 600);
}
