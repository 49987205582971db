import type { LifetimeModel } from '@maintopt/core';
import { integrate, type Random } from '@maintopt/numerics';
import { leastTime } from './least-time';

interface Component {
  readonly weight: number;
  readonly model: LifetimeModel;
}

/** A survival below this is about to underflow. */
const FAINT = 1e-250;

/** The mixture of the components, in proportion to their weights. Inner mixtures are flattened. */
export function mix(components: readonly Component[]): LifetimeModel {
  const total = sumOf(components, () => 1);
  const flat = components
    .flatMap(({ weight, model }) =>
      (model instanceof Mixture ? model.components : [{ weight: 1, model }]).map((inner) => ({
        weight: (inner.weight * weight) / total,
        model: inner.model,
      })),
    )
    .filter(({ weight }) => weight > 0);
  const first = flat[0].model;
  const rate = first.constantHazard;
  const isOneRate = rate !== undefined && flat.every(({ model }) => model.constantHazard === rate);
  return flat.length === 1 || isOneRate ? first : new Mixture(flat);
}

class Mixture implements LifetimeModel {
  readonly mean: number;
  readonly atoms: LifetimeModel['atoms'];
  /** The sum of the weights, 1 but for rounding. Dividing by it makes a certainty exactly 1. */
  private readonly total: number;

  constructor(readonly components: readonly Component[]) {
    this.total = sumOf(components, () => 1);
    this.mean = sumOf(components, (model) => model.mean);
    this.atoms = mergeAtoms(components);
  }

  survival(t: number): number {
    const { components } = this;
    let sum = 0;
    for (let i = 0; i < components.length; i++) {
      sum += components[i].weight * components[i].model.survival(t);
    }
    return sum / this.total;
  }

  cdf(t: number): number {
    const { components } = this;
    let sum = 0;
    for (let i = 0; i < components.length; i++) {
      sum += components[i].weight * components[i].model.cdf(t);
    }
    return sum / this.total;
  }

  density(t: number): number {
    const { components } = this;
    let sum = 0;
    for (let i = 0; i < components.length; i++) {
      sum += components[i].weight * components[i].model.density(t);
    }
    return sum / this.total;
  }

  hazard(t: number): number {
    const survival = this.survival(t);
    return survival > FAINT ? this.density(t) / survival : farHazard(this.components, t);
  }

  quantile(p: number): number {
    return p >= 1 ? this.inverseSurvival(0) : leastTime((t) => this.cdf(t) >= p);
  }

  inverseSurvival(q: number): number {
    if (q > 0) return leastTime((t) => this.survival(t) <= q);
    return Math.max(...this.components.map(({ model }) => model.inverseSurvival(0)));
  }

  sample(random: Random): number {
    const { components } = this;
    let rest = random.uniform();
    let i = 0;
    while (i < components.length - 1 && (rest -= components[i].weight) > 0) i++;
    return components[i].model.sample(random);
  }
}

function sumOf(components: readonly Component[], value: (model: LifetimeModel) => number): number {
  return components.reduce((sum, { weight, model }) => sum + weight * value(model), 0);
}

function mergeAtoms(components: readonly Component[]): LifetimeModel['atoms'] {
  const byTime = new Map<number, number>();
  for (const { weight, model } of components) {
    for (const { time, probability } of model.atoms ?? []) {
      byTime.set(time, (byTime.get(time) ?? 0) + weight * probability);
    }
  }
  if (byTime.size === 0) return undefined;
  return [...byTime]
    .map(([time, probability]) => ({ time, probability }))
    .sort((a, b) => a.time - b.time);
}

/** The mean of the components' hazards among the survivors, weighted through logarithms. */
function farHazard(components: readonly Component[], t: number): number {
  const alive = components.filter(({ model }) => {
    const end = model.inverseSurvival(0);
    return end === Infinity || end > t;
  });
  if (alive.length === 0) return 0;
  const logs = alive.map(({ weight, model }) => Math.log(weight) + logSurvival(model, t));
  const hazards = alive.map(({ model }) => model.hazard(t));
  const largest = Math.max(...logs);
  // In the limit, the survivors are all of the kind with the least hazard.
  if (largest === -Infinity) return Math.min(...hazards);
  let density = 0;
  let survival = 0;
  logs.forEach((log, i) => {
    const share = Math.exp(log - largest);
    if (share > 0) density += share * hazards[i];
    survival += share;
  });
  return density / survival;
}

/** Past the point of underflow, log survival falls by the integral of the hazard. */
function logSurvival(model: LifetimeModel, t: number): number {
  const survival = model.survival(t);
  if (survival > FAINT) return Math.log(survival);
  const start = Math.min(model.inverseSurvival(FAINT), t);
  const logSpan = Math.log(t / start);
  if (!(model.hazard(t) * t * logSpan < 1e300)) return -Infinity;
  const perLogTime = (y: number) => {
    const age = t * Math.exp(y);
    return model.hazard(age) * age;
  };
  return Math.log(FAINT) - integrate(perLogTime, -logSpan, 0);
}
