import { openApplication } from '../open-application';
import { printLines } from '../show/terminal';
import { starterLines } from '../starter/starter-file';

export function run(policy: string): void {
  printLines(starterLines(openApplication(), policy));
}
