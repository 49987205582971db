import {
  type Candidate,
  type LocalOptimizer,
  type Point,
  type Score,
  type Search,
  type Steps,
  tune,
} from '@maintopt/core';
import { breed } from './breed';
import type { Settings } from './options';
import { Population } from './population';
import { prune } from './prune';

/** The shares of a budget, and of the progress bar, that are gone after each stage. */
const AFTER_ROUNDS = { polished: 0.35, plain: 0.7 };
const AFTER_FINAL = 0.95;
/** The least relative gain that keeps a round going, and the final. */
const GAIN = { round: 1e-3, final: 1e-6 };
/** The places in the final where every child is tuned, each held by another species. */
const FINALISTS = 10;
/** The least population that a tight budget may force, and the generations that it aims for. */
const TIGHT = { population: 8, generations: 10 };
const SCREENING = { tolerance: 1e-7, maxIterations: 8 };

/** How a child is scored: as it is, or once the local optimiser has tuned it. */
type Judge = 'scored' | 'tuned';

/**
 * The default method. Rounds from scratch look for valleys; then their best meet in a final, in
 * which the local optimiser tunes every child if it may.
 */
export class Elitist {
  constructor(
    private readonly search: Search,
    private readonly optimizer: LocalOptimizer,
    private readonly settings: Settings,
  ) {}

  *run(): Steps<void, number> {
    const { search, optimizer } = this;
    const { polish } = this.settings;
    const share = polish ? AFTER_ROUNDS.polished : AFTER_ROUNDS.plain;
    const { rounds, size } = this.fitted(share * search.maxEvaluations);
    const champions: Candidate[] = [search.best];
    for (let round = 1; round <= rounds; round++) {
      const population = yield* this.round(size, (share * round) / rounds);
      champions.push(...population.members.slice(0, polish ? 1 : Math.ceil(size / rounds)));
      yield (share * round) / rounds;
    }
    yield* this.final(champions, size);
    yield AFTER_FINAL;
    if (!polish) return;
    yield* tune(search, optimizer, search.best.point);
    yield* prune(search, optimizer);
  }

  /** A tight budget buys fewer rounds first, and then a smaller population. */
  private fitted(evaluations: number): { rounds: number; size: number } {
    const { population, rounds } = this.settings;
    const affordable = Math.floor(evaluations / TIGHT.generations);
    return {
      rounds: Math.max(1, Math.min(rounds, Math.floor(affordable / population))),
      size: Math.min(population, Math.max(TIGHT.population, affordable)),
    };
  }

  private *round(size: number, until: number): Steps<Population> {
    const { space, random } = this.search;
    const population = this.emptyPopulation(size);
    for (let drawn = 0; drawn < size; drawn++) {
      population.offer(yield* this.scored(space.sample(random)));
    }
    yield* this.evolve(population, 'scored', GAIN.round, until);
    return population;
  }

  private *final(champions: readonly Candidate[], size: number): Steps<void> {
    const { search, optimizer } = this;
    const { polish } = this.settings;
    const population = polish
      ? new Population(search.space, FINALISTS, 1)
      : this.emptyPopulation(size);
    for (const champion of champions) population.offer(champion);
    if (polish) {
      for (const { point } of champions.toSorted(byScore)) {
        population.offer(yield* tune(search, optimizer, point));
      }
    }
    yield* this.evolve(population, polish ? 'tuned' : 'scored', GAIN.final, AFTER_FINAL);
  }

  /** Children join at once. It ends when gains do, or when the share `until` of a budget is gone. */
  private *evolve(population: Population, judge: Judge, gain: number, until: number): Steps<void> {
    const { search } = this;
    const { generations, patience, mutationRate } = this.settings;
    let mark: Score = population.best;
    for (let generation = 0, idle = 0; generation < generations && idle < patience; generation++) {
      for (let born = 0; born < this.settings.population; born++) {
        if (search.evaluations >= until * search.maxEvaluations) return;
        const child = breed(population, mutationRate, search);
        if (child) population.offer(yield* this[judge](child));
        else yield;
      }
      idle++;
      if (gains(population.best, mark, gain)) [mark, idle] = [population.best, 0];
    }
  }

  private emptyPopulation(size: number): Population {
    const { space } = this.search;
    return new Population(space, size, space.combinations > 1 ? Math.ceil(size / 2) : size);
  }

  private *scored(point: Point): Steps<Candidate> {
    yield;
    return { ...this.search.evaluate(point), point };
  }

  private *tuned(point: Point): Steps<Candidate> {
    yield;
    return yield* tune(this.search, this.optimizer, point, SCREENING);
  }
}

const byScore = (a: Score, b: Score) => a.violation - b.violation || a.objective - b.objective || 0;

function gains(now: Score, before: Score, share: number): boolean {
  if (before.violation > 0) return now.violation < before.violation * (1 - share);
  return before.objective - now.objective > share * Math.abs(now.objective);
}
