import { type Content, type Figure, fragment, framedChart, page } from '@maintopt/charts';
import { type Origin, type Recipe, recipeSection } from './recipe';

/** What a report says, before it is set in a file or in the web app. */
export interface Report {
  readonly title: string;
  /** The answer first, and then its evidence, with the figures among it. */
  readonly body: Content;
  readonly figures: readonly Figure[];
  readonly recipe: Recipe;
}

/** One file that needs no other, with all that is needed to make it again. */
export function reportPage({ title, body, recipe }: Report, origin: Origin): string {
  return page(title, [body, recipeSection(recipe, origin)]);
}

/** The body alone, for a shadow root that has `REPORT_STYLE`. */
export const reportFragment = ({ body }: Report): string => fragment(body);

/** The figures alone. Each `html` has its own legend, and needs only `CHART_STYLE`. */
export function reportFigures({ figures }: Report): PlainFigure[] {
  return figures.map(plainFigure);
}

export interface PlainFigure {
  readonly title: string;
  readonly caption: string;
  readonly html: string;
  /** It is best given a row to itself. */
  readonly wide: boolean;
}

export function plainFigure({ title, caption = '', chart, wide = false }: Figure): PlainFigure {
  return { title, caption, html: fragment(framedChart(chart)), wide };
}
