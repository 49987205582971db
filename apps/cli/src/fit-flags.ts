import type { Command } from 'commander';

export function withFitFlags(command: Command): Command {
  return command;
}
