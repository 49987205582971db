import { type FittedLifetime, type Study, studyFlags, studyWording } from '@maintopt/analysis';
import { bullets, type Figure, lead, paragraph, section, table } from '@maintopt/charts';
import type { Maintopt, Problem, SolveOptions } from '@maintopt/core';
import { fittedSection, gallery, warningBox } from './blocks';
import { describer } from './data/plan-keys';
import type { Report } from './report';
import { sweepFigures, sweepLead } from './study/sweep';
import { thresholdFigures, thresholdLead } from './study/threshold';
import { tornadoFigures, tornadoLead } from './study/tornado';

export interface StudyRun {
  readonly problem: Problem;
  readonly options?: SolveOptions;
  readonly study: Study;
  readonly fitted?: readonly FittedLifetime[];
}

const MOST_ROWS = 300;

export function studyReport(
  app: Maintopt,
  { problem, options = {}, study, fitted }: StudyRun,
): Report {
  const {
    title,
    answers,
    today,
    table: { header, rows },
    notes,
  } = studyWording(study);
  const [headline, figures] = findingsOf(app, problem, study);
  const sentences = answers
    .slice(0, MOST_ROWS)
    .flatMap(({ heading, sentences }) =>
      heading ? `${heading}: ${sentences.join(' ')}` : sentences,
    )
    .filter((sentence) => sentence !== headline);
  const interrupted =
    study.status === 'cancelled' ? ['The study was interrupted before its end.'] : [];
  const words = [header.length - 1, ...(study.kind === 'tornado' ? [0] : [])];
  const body = [
    lead(headline),
    bullets([...sentences, ...today]),
    warningBox([...interrupted, ...study.warnings]),
    gallery(figures),
    fittedSection(fitted),
    section(
      'The points',
      rows.length > MOST_ROWS
        ? paragraph(`These are the first ${MOST_ROWS} of ${rows.length}. --csv gives them all.`)
        : [],
      table({
        title: 'The points',
        header,
        rows: rows.slice(0, MOST_ROWS),
        words,
        long: header.length - 1,
      }),
      bullets(notes),
    ),
  ];
  return {
    title,
    body,
    figures,
    recipe: { command: 'sensitivity', problem, options, flags: [studyFlags(study)] },
  };
}

function findingsOf(app: Maintopt, problem: Problem, study: Study): [string, Figure[]] {
  if (study.kind === 'tornado') return [tornadoLead(study), tornadoFigures(study)];
  if (study.kind === 'threshold') return [thresholdLead(study), thresholdFigures(study)];
  const describe = describer(app.check(problem).policy);
  return [sweepLead(study), sweepFigures(study, (key) => describe(key).unit)];
}
