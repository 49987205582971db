import { sum } from './evidence/evidence';
import type { Figure, Form } from './models/form';
import type { Estimate, Fit } from './result';
import { Profile } from './search/profile';
import type { Maximum } from './search/settle';

/** The normal quantile of a two-sided 95 % interval. */
export const Z = 1.959964;

/** The parameters and figures of a maximum, with their profile-likelihood intervals. */
export function estimates(
  form: Form,
  maximum: Maximum,
): Pick<Fit<unknown>, 'parameters' | 'figures'> {
  const { point, rough, peak } = maximum;
  const root = Z * Math.sqrt(smallSampleFactor(form, maximum));
  const ends = (figure: Figure, [least, most] = [-Infinity, Infinity] as readonly number[]) => {
    const profile = new Profile(rough, peak, figure);
    const value = figure.of(point);
    return [
      value + profile.reach(-1, root, value - least),
      value + profile.reach(1, root, most - value),
    ];
  };

  const parameters: Record<string, Estimate> = {};
  /** The maximum, with one coordinate at the end of its interval. */
  const extremes = form.coordinates.flatMap(({ paths, limits }, index) => {
    const bounds = ends(form.coordinate(index), limits);
    const [low, high] = bounds.map((end, side) =>
      point.with(index, Number.isFinite(end) ? end : limits[side]),
    );
    for (const path of paths) {
      const values = [low, high].map((end) => form.parameter(end, path));
      const shown = values.map((value, side) => (Number.isFinite(bounds[side]) ? value : null));
      const [lower, upper] = values[0] < values[1] ? shown : shown.reverse();
      parameters[path] = { value: form.parameter(point, path), lower, upper };
    }
    return [low, high];
  });

  const figures: Record<string, Estimate> = {};
  for (const [name, figure] of Object.entries(form.figures())) {
    const [lower, upper] = ends(figure).map((end) => (Number.isFinite(end) ? Math.exp(end) : null));
    // A log-logistic's mean becomes infinite at a finite shape, which a profile cannot follow.
    const isBounded = extremes.every((extreme) => figure.of(extreme) !== Infinity);
    figures[name] = { value: Math.exp(figure.of(point)), lower, upper: isBounded ? upper : null };
  }
  return { parameters, figures };
}

/**
 * The likelihood ratio runs above its chi-squared limit when failures are few. This is Bartlett's
 * factor for a complete sample, of the exponential or for the normal's mean.
 */
function smallSampleFactor(form: Form, { evidence, peak }: Maximum): number {
  if (form.distribution !== 'mixture') {
    return 1 + (peak.point.length === 1 ? 1 / 6 : 1.5) / sum(evidence.events.counts);
  }
  // The variance of the weight's log-odds is about 1 over the smaller component's failures if the
  // two are apart, and more as they overlap.
  const variance = sum(peak.axes.map((axis) => axis[4] ** 2));
  return 1 + 1.5 * Math.min(variance, 1 / 3);
}
