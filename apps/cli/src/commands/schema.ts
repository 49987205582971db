import { openApplication } from '../open-application';
import { printJson } from '../show/terminal';

export function run(policy: string): void {
  printJson(openApplication().schema(policy));
}
