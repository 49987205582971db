import type { Candidate, Search, Steps } from '@maintopt/core';
import { singlePointCrossover } from './crossover';
import { sameGenes } from './genes';
import { mutate } from './mutation';
import type { Settings } from './options';
import { roulette } from './roulette';

/** The standard deviation of a mutation, as a share of the range. The paper gives none. */
const SPREAD = 0.1;

/** Algorithm 2 of Guan and Li (2025). Children replace their parents, better or not. */
export function* evolveAsInPaper(search: Search, settings: Settings): Steps<void, number> {
  const { space, random } = search;
  let members: Candidate[] = [];
  while (members.length < settings.population) {
    const point = space.sample(random);
    members.push({ ...search.evaluate(point), point });
    yield;
  }

  for (let generation = 0; generation < settings.generations; generation++) {
    const spin = roulette(members, random);
    const children: Candidate[] = [];
    while (children.length < members.length) {
      const parents = [spin(), spin()];
      const point = singlePointCrossover(parents[0].point, parents[1].point, search);
      for (const gene of space.variables) {
        if (random.uniform() < settings.mutationRate) mutate(point, gene, SPREAD, search);
      }
      space.repair(point);
      const twin = parents.find((parent) => sameGenes(parent.point, point));
      children.push(twin ?? { ...search.evaluate(point), point });
      yield generation / settings.generations;
    }
    const { point } = members[0];
    if ([...members, ...children].every((member) => sameGenes(member.point, point))) return;
    members = children;
  }
}
