import type { OutputFlags } from '../flags';
import { openApplication } from '../open-application';
import { catalogLines } from '../show/catalog';
import { printJson, printLines } from '../show/terminal';

export function run({ json }: OutputFlags): void {
  const catalog = openApplication().list();
  if (json) printJson(catalog);
  else printLines(catalogLines(catalog));
}
