import type { LifetimeModel } from '@maintopt/core';
import type { Random } from '@maintopt/numerics';

const CELLS = 1024;
/** A cubic must give the quantile to this share. All but those next to a tail do far better. */
const TOLERANCE = 1e-4;
/** Where in a cell that is checked: off centre, where errors of opposite sign cannot cancel. */
const PROBE = 0.4;

/**
 * Draws lives by inversion, from cubics through four neighbouring quantiles. The tails, and the
 * cells around a jump, have no cubic: there the lifetime itself is asked.
 */
export class Lives {
  /** Four coefficients for each cell, by rising power; NaN where there is no cubic. */
  private readonly cubics = new Float64Array(4 * CELLS).fill(NaN);

  constructor(private readonly lifetime: LifetimeModel) {
    const knots = Float64Array.from({ length: CELLS }, (_, at) => lifetime.quantile(at / CELLS));
    for (let cell = 1; cell + 2 < CELLS; cell++) {
      const [before, start, end, after] = knots.subarray(cell - 1, cell + 3);
      const square = (end - start - (start - before)) / 2;
      const cube = (after - before - 3 * (end - start)) / 6;
      this.cubics.set([start, end - start - square - cube, square, cube], 4 * cell);
      const truth = lifetime.quantile((cell + PROBE) / CELLS);
      const close = Math.abs(this.cubicAt(cell, PROBE) - truth) <= TOLERANCE * truth;
      if (!close) this.cubics[4 * cell] = NaN;
    }
  }

  draw(random: Random): number {
    const share = random.uniform();
    const cell = (CELLS * share) | 0;
    const life = this.cubicAt(cell, CELLS * share - cell);
    return life >= 0 ? life : this.lifetime.quantile(share);
  }

  private cubicAt(cell: number, x: number): number {
    const { cubics } = this;
    const at = 4 * cell;
    return cubics[at] + x * (cubics[at + 1] + x * (cubics[at + 2] + x * cubics[at + 3]));
  }
}
