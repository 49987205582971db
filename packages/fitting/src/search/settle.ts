import { type Evidence, sum } from '../evidence/evidence';
import type { Curve, Point } from '../models/family';
import type { Form } from '../models/form';
import { climb, maximise, type Objective, type Position } from './climb';
import { Profile } from './profile';

/** A maximum of the rough likelihood, which stands in for the full one around its own. */
export interface RoughMaximum {
  readonly rough: Objective;
  readonly peak: Position;
  /** As fine as this model needs. */
  readonly evidence: Evidence;
}

export interface Maximum extends RoughMaximum {
  readonly point: Point;
  readonly logLikelihood: number;
}

const TOLERANCE = 1e-9;
/** The most that doubling the nodes may change the log-likelihood, for each thousand events. */
const QUADRATURE_ERROR = 0.01;
const MOST_DOUBLINGS = 4;
/** A maximum is none if a parameter can be multiplied by e for less log-likelihood than this. */
const LEVEL = 1e-5;
/** How far the search may go past a limit, in logs. */
const OVERSHOOT = 3;

/** The likelihood of a form's points. Past a limit it bends down, so that a search stops just beyond. */
export function objective(
  form: Form,
  evidence: Evidence,
  logLikelihood: (curves: readonly Curve[]) => number = evidence.rough,
): Objective {
  const stiffness = 10 + 2 * sum(evidence.events.counts);
  return (point) => {
    const excess = sum(point.map((value, index) => beyond(value, form, index) ** 2));
    if (!(excess < OVERSHOOT ** 2)) return -Infinity;
    const value = logLikelihood(form.curves(point)) - stiffness * excess;
    return Number.isFinite(value) ? value : -Infinity;
  };
}

function beyond(value: number, form: Form, index: number): number {
  const [least, most] = form.coordinates[index].limits;
  return value - Math.min(Math.max(value, least), most);
}

/** The maximum near a start, or the reason that there is none. */
export function settle(form: Form, evidence: Evidence, start: Point): Maximum | string {
  const found = locate(form, evidence, start);
  return typeof found === 'string' ? found : polish(form, found);
}

/** The quick half of `settle`. */
export function locate(form: Form, evidence: Evidence, start: Point): RoughMaximum | string {
  let rough = objective(form, evidence);
  let peak = maximise(rough, start, TOLERANCE);
  if (peak.value === -Infinity) return 'It gives some of the records no chance at all.';
  const allowed = QUADRATURE_ERROR * Math.max(1, sum(evidence.events.counts) / 1000);
  for (let doublings = 0; evidence.finer; doublings++) {
    const finer = objective(form, evidence.finer());
    if (Math.abs(finer(peak.point) - peak.value) <= allowed) break;
    if (doublings === MOST_DOUBLINGS) {
      return 'It tends to a fixed time, or to one too narrow to work out between these inspections.';
    }
    [evidence, rough] = [evidence.finer(), finer];
    peak = maximise(rough, peak.point, TOLERANCE, 10);
  }
  const reason =
    outOfLimits(form, peak.point) ??
    plateau(form, rough, peak) ??
    (peak.converged ? undefined : 'The search for the maximum did not converge.');
  return reason ?? { rough, peak, evidence };
}

/** The half of `settle` that reads every record. */
export function polish(form: Form, { rough, peak, evidence }: RoughMaximum): Maximum | string {
  let best: Position = peak;
  if (evidence.full) {
    const full = objective(form, evidence, evidence.full);
    best = climb(full, { ...peak, value: full(peak.point) }, 1e-3, 30);
  }
  const finer = evidence.finer?.();
  const logLikelihood = finer ? (finer.full ?? finer.rough)(form.curves(best.point)) : best.value;
  const refusals = form.split(best.point).map((own, part) => form.families[part].refusal?.(own));
  return (
    outOfLimits(form, best.point) ??
    refusals.find(Boolean) ?? {
      point: best.point,
      logLikelihood,
      rough,
      peak,
      evidence,
    }
  );
}

function outOfLimits(form: Form, point: Point): string | undefined {
  const index = point.findIndex((value, index) => beyond(value, form, index) !== 0);
  if (index < 0) return undefined;
  const [path] = form.coordinates[index].paths;
  return `The likelihood is still rising where ${path} reaches its limit.`;
}

function plateau(form: Form, f: Objective, peak: Position): string | undefined {
  const level = form.coordinates.filter((_, index) => {
    const profile = new Profile(f, peak, form.coordinate(index));
    if (profile.standardError < 1) return false;
    return !(profile.loss(1) > LEVEL && profile.loss(-1) > LEVEL);
  });
  if (level.length === 0) return undefined;
  const paths = level.map(({ paths }) => paths[0]);
  const [family] = form.families;

  const known = family.plateau?.(peak.point);
  if (known) return known;
  return `The likelihood has no single maximum: the records do not determine ${paths.length > 2 ? 'its parameters' : paths.join(' and ')}.`;
}
