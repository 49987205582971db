import { createRandom } from '@maintopt/numerics';
import { type Evidence, sum } from '../evidence/evidence';
import type { Point } from '../models/family';
import { Form } from '../models/form';
import { maximise, type Objective, type Peak } from './climb';
import { collapse, convincingGain, type Rival } from './collapse';
import { locate, type Maximum, objective, polish, settle } from './settle';
import { type Anchor, guesses, mixtureStarts } from './starts';

/** Enough to tell the peaks of a mixture's likelihood apart. */
const LOOSE = 1e-3;
const TWO_POPULATIONS =
  'Two Weibulls fit far better than one, though the records cannot determine them. There may be two populations, which no fit here describes: look at the charts in the report.';

/** Finds the maximum of each distribution's likelihood on one set of records. */
export class Searcher {
  private readonly anchor: Anchor;
  readonly single: Rival;
  /** What the searches so far have shown of the records. */
  readonly warnings: string[] = [];

  /** `delay` is the delay time's distribution, with a first guess at the log of its mean. */
  constructor(
    private readonly evidence: Evidence,
    private readonly seed: number,
    delay?: { readonly distribution: string; readonly logMean: number },
  ) {
    const logScale = Math.log(evidence.exposure / sum(evidence.events.counts));
    const plain: Anchor = { logScale, shape: 1, logDelay: delay?.logMean ?? NaN };
    const form = new Form('weibull', delay?.distribution);
    const f = objective(form, evidence);
    const { point, value, axes } = maximise(f, likeliest(f, guesses(form, plain)), LOOSE);
    const shape = Math.exp(point[1]);
    const isSound = Math.abs(point[0] - logScale) < 20 && Math.hypot(...axes.flat()) < 30;
    const logDelay = form.curves(point).at(1)?.logMean() ?? NaN;
    this.single = { shape, value };
    this.anchor = isSound
      ? { logScale: point[0], shape, logDelay: logDelay < Infinity ? logDelay : plain.logDelay }
      : plain;
  }

  /** The maximum, or the reason that there is none. */
  search(form: Form): Maximum | string {
    const f = objective(form, this.evidence);
    if (form.distribution === 'mixture') return this.searchMixture(form, f);
    return settle(form, this.evidence, likeliest(f, guesses(form, this.anchor)));
  }

  /** The highest peak that is no collapse. The likelihood itself has no upper bound. */
  private searchMixture(form: Form, f: Objective): Maximum | string {
    const { evidence, anchor, single } = this;
    let starts = mixtureStarts(form, evidence, anchor, createRandom(this.seed));
    if (evidence.sketch) {
      const sketched = peaksOf(objective(form, evidence, evidence.sketch), starts, 2)
        .map(({ point }) => ({ point, value: f(point) }))
        .sort((a, b) => b.value - a.value);
      const sound = sketched.filter((peak) => !collapse(form, evidence, peak));
      starts = [...new Set([sketched[0], ...sound.slice(0, 2)])].map(({ point }) => point);
    }
    let firstReason: string | undefined;
    let gain = 0;
    for (const peak of peaksOf(f, starts, 4)) {
      const collapsed = collapse(form, evidence, peak, single);
      const found = collapsed ?? settleMixture(form, evidence, peak.point, single);
      if (typeof found !== 'string') return found;
      firstReason ??= found;
      if (!collapsed) gain = Math.max(gain, peak.value - single.value);
    }
    if (gain > 2 * convincingGain(sum(evidence.events.counts))) this.warnings.push(TWO_POPULATIONS);
    return firstReason as string;
  }
}

/** As `settle`, with the component of the smaller scale first, and no collapse. */
export function settleMixture(
  form: Form,
  evidence: Evidence,
  start: Point,
  rival?: Rival,
): Maximum | string {
  const found = locate(form, evidence, start);
  if (typeof found === 'string') return found;
  const swapped = ([a, b, c, d, logOdds, ...delay]: Point) => [c, d, a, b, -logOdds, ...delay];
  const { point, value, axes } = found.peak;
  const peak =
    point[0] <= point[2] ? found.peak : { point: swapped(point), value, axes: axes.map(swapped) };
  return collapse(form, found.evidence, peak, rival) ?? polish(form, { ...found, peak });
}

/** The different peaks that these starts lead to, the highest first. */
function peaksOf(f: Objective, starts: readonly Point[], rounds: number): Peak[] {
  return starts
    .map((start) => maximise(f, start, LOOSE, rounds))
    .sort((a, b) => b.value - a.value)
    .filter(({ value }, index, all) => index === 0 || all[index - 1].value - value > LOOSE);
}

function likeliest(f: Objective, points: readonly Point[]): Point {
  const values = points.map(f);
  return points[values.indexOf(Math.max(...values))];
}
