import type { Command } from 'commander';
import { collect } from './flags';

/** For every command that reads a table. `tableOptionsOf` picks these flags out and checks them. */
export function withTableFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the table (a message says when one is needed):')
    .option('--column <name=title>', 'read a column as this one: time=Hours (repeatable)', collect)
    .option('--decimal <mark>', 'point or comma: what 1,234 and 1.234 mean')
    .option('--date-order <order>', 'dmy, mdy or ymd: what 01/02/2024 means')
    .option('--as-of <date>', 'the date at which units in service were last seen')
    .option('--time-unit <unit>', 'give ages in this unit: hour, day, week, month, year')
    .option('--sheet <name>', 'the sheet of a workbook, by name or number')
    .option('--header-row <n>', 'the row that names the columns', Number)
    .option('--separator <name>', 'comma, semicolon, tab or bar')
    .option('--encoding <name>', 'the code page, such as windows-1250 or shift_jis');
}

/** For every command that reads failure or inspection records. */
export function withRecordsFlags(command: Command): Command {
  return withTableFlags(command)
    .option('--observed-from <date>', 'the date since which failures have been recorded')
    .option('--meaning <word=meaning>', 'explain an event: scrapped=failed (repeatable)', collect)
    .option('--kind <kind>', 'failures (a row a unit) or inspections (a row an event)');
}
