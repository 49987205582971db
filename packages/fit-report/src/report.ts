import {
  alerts,
  bullets,
  code,
  type Content,
  figures,
  fragment,
  lead,
  page,
  paragraph,
  section,
  subheading,
  table,
} from '@maintopt/charts';
import { type FitResult, fitWording, type Records } from '@maintopt/fitting';
import { comparisonOf } from './comparison';
import { probabilityPlot } from './probability-plot';
import { survivalChart } from './survival-chart';

export interface FitSubject {
  /** Of the file that the records came from. */
  readonly name: string;
  readonly records: Records;
  readonly result: FitResult;
  readonly timeUnit?: string;
  /** How the table was read. */
  readonly notes?: readonly string[];
}

/** One self-contained web page. */
export const fitReport = (subject: FitSubject): string =>
  page(`Fit to ${subject.name}`, body(subject));

/** The report's body, as markup for another page. */
export const fitSections = (subject: FitSubject): string => fragment(body(subject));

function body({ records, result, timeUnit, notes = [] }: FitSubject): Content {
  const wording = fitWording(result, timeUnit);
  const comparison = comparisonOf(records, result, timeUnit);
  const [best, ...others] = wording.fits.map(({ title, estimates, yaml }, rank) => ({
    title,
    estimates: table({ title: `Estimates for the ${title}`, ...estimates, words: [0] }),
    yaml: code(yaml),
    warnings: result.fits[rank].warnings,
  }));
  return [
    lead(wording.verdict),
    paragraph(wording.records.join(' ')),
    bullets(notes),
    alerts([...result.warnings, ...best.warnings]),
    figures('large', [survivalChart(comparison), ...probabilityPlot(comparison)]),
    section(`The ${best.title}`, best.estimates, paragraph(wording.use), best.yaml),
    section(
      'Ranking',
      paragraph(
        'AIC weighs the fit against the number of parameters, and the least is best. A fit less than 2 behind is about as good; one more than 10 behind is ruled out.',
      ),
      table({ title: 'Ranking', ...wording.ranking, words: [0] }),
      bullets(wording.unfitted),
    ),
    others.length > 0
      ? section(
          'The other fits',
          others.map((fit) => [
            subheading(`The ${fit.title}`),
            fit.estimates,
            bullets(fit.warnings),
            fit.yaml,
          ]),
        )
      : [],
  ];
}
