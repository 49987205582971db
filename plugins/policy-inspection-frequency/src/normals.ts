import type { Random } from '@maintopt/numerics';

/** The layers under exp(-x² / 2), the area of each, and the edge of the lowest. */
const LAYERS = 256;
const AREA = 4.92867323399e-3;
const TAIL = 3.654152885361009;

const height = (x: number) => Math.exp(-0.5 * x * x);

/** Layer i is EDGES[i] wide. The lowest is widened so as to hold the area of the tail too. */
const EDGES = new Float64Array(LAYERS + 1);
EDGES[0] = AREA / height(TAIL);
EDGES[1] = TAIL;
for (let layer = 2; layer < LAYERS; layer++) {
  const below = EDGES[layer - 1];
  EDGES[layer] = Math.sqrt(-2 * Math.log(AREA / below + height(below)));
}
const HEIGHTS = EDGES.map(height);

/** Normal numbers made at a time: a tight loop is several times as quick as a call for each. */
const BATCH = 32;
/** A uniform number has 52 bits, and each half of them makes a normal one. */
const HALF = 1 << 26;
/** A half's last 8 bits pick the layer, and the others an odd place, within ± this, across it. */
const PLACES = HALF / LAYERS;
/** For each layer: the width of a place, and the first place that is not wholly under the curve. */
const STEPS = EDGES.map((edge) => edge / PLACES);
const INSIDE = Int32Array.from(STEPS, (step, layer) => EDGES[layer + 1] / step);

/**
 * Standard normal numbers by Marsaglia and Tsang's ziggurat (2000), which nearly never needs a
 * logarithm. A history is mostly such draws. They are resolved to 3e-5, ample for prices.
 */
export class Normals {
  private readonly batch = new Float64Array(BATCH);
  private readonly halves = new Int32Array(BATCH);
  private used = BATCH;
  private random!: Random;

  /** Draws from this stream from now on. */
  restart(random: Random): void {
    this.random = random;
    this.used = BATCH;
  }

  next(): number {
    if (this.used === BATCH) this.refill();
    return this.batch[this.used++];
  }

  private refill(): void {
    const { batch, halves, random } = this;
    split(random, halves);
    for (let index = 0; index < BATCH; index++) {
      const layer = halves[index] & (LAYERS - 1);
      const place = (halves[index] >> 7) | 1;
      batch[index] = place * STEPS[layer];
      if (Math.abs(place) >= INSIDE[layer]) batch[index] = atTheRim(batch[index], layer, random);
    }
    this.used = 0;
  }
}

/** Fills `halves` with whole numbers of 26 bits, centred on 0. */
function split(random: Random, halves: Int32Array): void {
  for (let index = 0; index < BATCH; index += 2) {
    const scaled = HALF * random.uniform();
    const whole = scaled | 0;
    halves[index] = whole - HALF / 2;
    halves[index + 1] = ((HALF * (scaled - whole)) | 0) - HALF / 2;
  }
}

/** A point that may lie above the curve. If it does, any other normal number takes its place. */
function atTheRim(x: number, layer: number, random: Random): number {
  if (layer === 0) return Math.sign(x) * inTheTail(random);
  const y = HEIGHTS[layer] + random.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
  return y < height(x) ? x : random.normal();
}

function inTheTail(random: Random): number {
  for (;;) {
    const beyond = -Math.log(random.uniform()) / TAIL;
    if (-2 * Math.log(random.uniform()) > beyond * beyond) return TAIL + beyond;
  }
}
