import type { Command } from 'commander';

export function withFleetFlags(command: Command): Command {
  return command;
}
