import type { Command } from 'commander';

export function withSensitivityFlags(command: Command): Command {
  return command;
}
