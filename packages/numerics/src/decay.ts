const STEPS_PER_UNIT = 16;
const REACH = 24;

const AT_STEPS = new Float64Array(STEPS_PER_UNIT * REACH + 1);
for (let step = 0; step < AT_STEPS.length; step++)
  AT_STEPS[step] = Math.exp(-step / STEPS_PER_UNIT);

/** exp(-x), to a relative 1e-15, without the call into the runtime that Math.exp costs a hot loop. */
export function decay(x: number): number {
  if (!(x >= 0 && x < REACH)) return Math.exp(-x);
  const step = (x * STEPS_PER_UNIT + 0.5) | 0;
  const r = step * (1 / STEPS_PER_UNIT) - x;
  const square = r * r;
  const high = 1 / 24 + r * (1 / 120) + square * (1 / 720 + r * (1 / 5040));
  return AT_STEPS[step] * (1 + (r + square * (1 / 2 + r * (1 / 6) + square * high)));
}
