import type { Command } from 'commander';

export function withServeFlags(command: Command): Command {
  return command;
}
