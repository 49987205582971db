import { type Candidate, type DecisionSpace, isBetter, type Point } from '@maintopt/core';
import type { Random } from '@maintopt/numerics';
import { sameGenes, speciesOf } from './genes';

/** The best points so far, best first, with a quota for each species so that none takes over. */
export class Population {
  readonly members: (Candidate & { readonly species: string })[] = [];

  constructor(
    private readonly space: DecisionSpace,
    readonly size: number,
    private readonly quota: number,
  ) {}

  get best(): Candidate {
    return this.members[0];
  }

  has(point: Point): boolean {
    return this.members.some((member) => sameGenes(member.point, point));
  }

  /** Elitism: a member leaves only for a better one. */
  offer({ objective, violation, point }: Candidate): void {
    const { members } = this;
    const worse = members.findIndex((member) => isBetter({ objective, violation }, member));
    if (worse < 0 && members.length === this.size) return;
    const species = speciesOf(this.space, point);
    members.splice(worse < 0 ? members.length : worse, 0, { objective, violation, point, species });
    let kin = 0;
    const surplus = members.findIndex((member) => member.species === species && ++kin > this.quota);
    if (surplus >= 0) members.splice(surplus, 1);
    else if (members.length > this.size) members.pop();
  }

  /** The winner of a tournament among so many random members. */
  select(entrants: number, random: Random): Point {
    let rank = Infinity;
    for (let entrant = 0; entrant < entrants; entrant++) {
      rank = Math.min(rank, random.integer(this.members.length));
    }
    return this.members[rank].point;
  }
}
