import { integer, real, type SpaceDefinition, type Variable } from '@maintopt/core';
import { type Asset, MAX_VISITS } from './parameters';
import { lastVisit, type Span } from './span';

/** A free interval is searched between these shares of a typical life. */
const SHORTEST = 1e-3;
const LONGEST = 10;
/** The visits in a typical life that solvers try first, if the interval is free. */
export const USUAL_VISITS = 10;

const BEYOND = 'that the search covers; a better one may lie beyond.';

/**
 * The variables have no order: the replacement cuts the inspections short. "Inspect to the end" is
 * then a plateau, along which a solver moves the replacement by changing one variable, not two.
 */
export function spaceOf(asset: Asset, span: Span): SpaceDefinition {
  const { visitInterval, inspectEvery, maxInspections = Infinity } = asset;
  const free = visitInterval === 'free';
  const last = lastVisit(span, free ? SHORTEST * span.typical : visitInterval);
  const scale = free ? USUAL_VISITS : Math.max(1, span.typical / visitInterval);
  const atEnd = (what: string) =>
    span.complete && last < MAX_VISITS ? null : `The plan has the ${what} ${BEYOND}`;
  const visits = { min: 1, max: last, scale, atMin: null };
  const every = inspectEvery === 'free' ? 1 : inspectEvery;
  const mostInspections = Math.floor((last - 1) / every);

  const variables: Record<string, Variable> = {};
  if (free) {
    variables.visitInterval = real({
      min: SHORTEST * span.typical,
      max: LONGEST * span.typical,
      scale: span.typical / USUAL_VISITS,
      atMin: `The plan has the shortest visitInterval ${BEYOND}`,
      atMax:
        'The plan has the longest visitInterval that the search covers, and leaves the unit down most of the time. Check costs.downtime, or set a least availability.',
    });
  }
  if (inspectEvery === 'free') {
    variables.inspectEvery = integer({ ...visits, scale: Math.max(1, scale / 5), atMax: null });
  }
  variables.inspections = integer({
    min: 0,
    max: Math.min(maxInspections, mostInspections),
    scale: scale / every,
    counts: true,
    atMax:
      maxInspections < mostInspections
        ? `The plan uses all ${maxInspections} early inspections allowed. A higher parameters.maxInspections may give a better one.`
        : atEnd('most inspections'),
  });
  if (asset.lateInspections) {
    variables.lateInspectionsFrom = integer({ ...visits, never: true, atMax: null });
  }
  variables.replaceAtVisit = integer({
    ...visits,
    never: true,
    atMax: atEnd('latest replacement'),
  });
  return { variables };
}
