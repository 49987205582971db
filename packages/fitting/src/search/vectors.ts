export type Vector = readonly number[];

export const dot = (a: Vector, b: Vector): number =>
  a.reduce((sum, value, index) => sum + value * b[index], 0);

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export const scaled = (a: Vector, factor: number): Vector => a.map((value) => value * factor);

/** `from` plus `distance` times `direction`. */
export const moved = (from: Vector, direction: Vector, distance: number): Vector =>
  from.map((value, index) => value + distance * direction[index]);

/** The sum of the vectors, each times its weight. */
export const combined = (vectors: readonly Vector[], weights: Vector): Vector =>
  vectors.reduce((sum, vector, index) => moved(sum, vector, weights[index]), scaled(vectors[0], 0));

export const identity = (size: number): number[][] =>
  Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, i) => +(i === row)));

/** The eigenvalues and eigenvectors of a small symmetric matrix, by Jacobi's rotations. */
export function eigen(matrix: readonly Vector[]): { values: Vector; vectors: Vector[] } {
  const a = matrix.map((row) => [...row]);
  const vectors: Vector[] = identity(a.length);
  for (let sweep = 0; sweep < 8; sweep++) {
    for (let p = 0; p < a.length; p++) {
      for (let q = 0; q < p; q++) {
        if (Math.abs(a[p][q]) <= 1e-14 * Math.abs(a[p][p] - a[q][q])) continue;
        const angle = Math.atan((2 * a[p][q]) / (a[p][p] - a[q][q])) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (const row of a) {
          [row[p], row[q]] = [cos * row[p] + sin * row[q], cos * row[q] - sin * row[p]];
        }
        for (const rows of [a, vectors]) {
          const [first, second] = [rows[p], rows[q]];
          rows[p] = combined([first, second], [cos, sin]);
          rows[q] = combined([first, second], [-sin, cos]);
        }
      }
    }
  }
  return { values: a.map((row, index) => row[index]), vectors };
}
