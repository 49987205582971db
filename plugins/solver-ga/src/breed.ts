import { copyPoint, type Point } from '@maintopt/core';
import { differentialCrossover, singlePointCrossover } from './crossover';
import { type Breeding, type Gene, pick } from './genes';
import { mutate } from './mutation';
import type { Population } from './population';

const TOURNAMENT = 3;
/** The shares of children made by each crossover. The rest are mutants of one parent. */
const DIFFERENTIAL = 0.35;
const SINGLE_POINT = 0.2;
/** Each mutation draws its own spread between these, evenly on a log scale. */
const SPREAD = { widest: 0.4, finest: 0.01 };
/** A sequence holds many genes, so it is picked for mutation this much more often. */
const SEQUENCE_WEIGHT = 5;
/** A small space may have no point left that the population lacks. */
const ATTEMPTS = 8;

/** A point of the space that differs from every member, if a few attempts give one. */
export function breed(
  population: Population,
  mutationRate: number,
  breeding: Breeding,
): Point | undefined {
  const { space, random } = breeding;
  const child = recombine(population, breeding);
  const change = (gene: Gene) => {
    const spread = SPREAD.widest * (SPREAD.finest / SPREAD.widest) ** random.uniform();
    mutate(child, gene, spread, breeding);
  };
  for (const gene of space.variables) if (random.uniform() < mutationRate) change(gene);
  for (let attempt = 0; population.has(space.repair(child)); attempt++) {
    if (attempt === ATTEMPTS || space.variables.length === 0) return undefined;
    change(pick(space.variables.flatMap(tickets), random));
  }
  return child;
}

const tickets = (gene: Gene): Gene[] =>
  gene.kind === 'sequence' ? Array<Gene>(SEQUENCE_WEIGHT).fill(gene) : [gene];

function recombine(population: Population, breeding: Breeding): Point {
  const { random } = breeding;
  const parent = (entrants: number) => population.select(entrants, random);
  const mother = parent(TOURNAMENT);
  const luck = random.uniform();
  if (luck < DIFFERENTIAL) return differentialCrossover(mother, [parent(2), parent(1)], breeding);
  if (luck < DIFFERENTIAL + SINGLE_POINT) return singlePointCrossover(mother, parent(2), breeding);
  return copyPoint(mother);
}
