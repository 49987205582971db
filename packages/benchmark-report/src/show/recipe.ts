import { commandLines, type Content, paragraph, section, inputFile } from '@maintopt/charts';
import type { CampaignInfo } from '../run-record';

const MOST_FILES = 100;

export function recipe({ inputs = [], seeds, environment }: CampaignInfo): Content {
  if (inputs.length === 0) return [];
  const plugins = environment.plugins ? ` Add a --plugin for each of: ${environment.plugins}.` : '';
  const part =
    inputs.length > MOST_FILES
      ? ` These are the first ${MOST_FILES} of ${inputs.length} files.`
      : '';
  return section(
    'Reproduce this report',
    paragraph(
      `The runs have the seeds from 1 to ${seeds}. Save each file under its name, and run this.${plugins}${part}`,
    ),
    commandLines([['maintopt', 'bench', inputs[0].file, '--out', 'results']]),
    inputs.slice(0, MOST_FILES).map(({ file, value }) => inputFile(file, value)),
  );
}
