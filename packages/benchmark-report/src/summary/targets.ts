import type { ProblemInfo } from '../run-record';

/** Gaps that differ by less are equal: solvers round at about this size. */
export const TIE = 1e-6;

/** Four gaps to a decade, from 10 % down to 0.01 %. */
export const TARGETS = Array.from({ length: 13 }, (_, step) =>
  Number((10 ** (-1 - step / 4)).toPrecision(3)),
);

/** Below 1 %, the noise of a simulated estimate would decide who meets a target. */
const SIMULATED_TARGETS = TARGETS.filter((target) => target >= 0.01);

/** The last is the one that counts as solving the problem. */
export const targetsOf = ({ simulated }: ProblemInfo): readonly number[] =>
  simulated ? SIMULATED_TARGETS : TARGETS;
