import type { DecisionSpace } from './decision-space';
import type { Point, Sequence, Variable } from './variables';
import { shareAt } from './warp';

/** A real within this share of its range from a bound is on it. */
const NEAR = 1e-7;

/** A warning for each variable that lies on a bound which the user did not set. */
export function boundWarnings(space: DecisionSpace, point: Point): string[] {
  return space.variables.flatMap(
    (variable) => warningFor(variable.name, variable, point[variable.name]) ?? [],
  );
}

function warningFor(name: string, variable: Variable, value: number | Sequence): string | null {
  if (variable.kind === 'choice') return null;
  const orGeneral = (own: string | null | undefined, extreme: string) =>
    own === undefined
      ? `The plan has the ${extreme} ${name} that the search covers; a better one may lie beyond.`
      : own;
  if (variable.kind === 'sequence') {
    const full = variable.maxLength > 0 && (value as Sequence).times.length === variable.maxLength;
    return full ? orGeneral(variable.atMaxLength, 'most') : null;
  }
  if (value === Infinity || variable.min === variable.max) return null;
  const { min, max, scale } = variable;
  const share = shareAt((value as number) - min, max - min, scale);
  if (share > 1 - NEAR) return orGeneral(variable.atMax, 'greatest');
  if (share > NEAR) return null;
  return min === 0 ? (variable.atMin ?? null) : orGeneral(variable.atMin, 'least');
}
