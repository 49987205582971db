import type { Case } from '../case';
import { weakAndStrong, weibull } from '../lifetimes';
import { FIGURES, METRICS, type Visits } from './figures';

/* Tables 2 and 3 of Cavalcante, Lopes and Scarf (2021). */

const BASE = {
  weak: 0.2,
  weakScale: 1,
  weakShape: 3,
  delayRate: 0.5,
  downtime: 2,
  visitInterval: 1,
  defaultProbability: 0,
};

type Changes = Partial<typeof BASE>;

const TABLE_2: Changes[] = [
  {},
  { weak: 0 },
  { weak: 0.1 },
  { delayRate: 1 },
  { delayRate: 2 },
  { weakScale: 2 },
  { weakShape: 5 },
  { downtime: 1 },
  { downtime: 4 },
  { visitInterval: 0.5 },
  { visitInterval: 2 },
];

const TABLE_3: Changes[] = [
  { defaultProbability: 0.2 },
  { defaultProbability: 0.2, weak: 0 },
  { defaultProbability: 0.4 },
  { defaultProbability: 0.4, weakScale: 2 },
  { defaultProbability: 0.2, weakScale: 2 },
  { defaultProbability: 0.2, delayRate: 2, downtime: 4 },
  { defaultProbability: 0.4, delayRate: 2, downtime: 4 },
  { defaultProbability: 0.2, visitInterval: 0.5 },
  { defaultProbability: 0.4, visitInterval: 0.5 },
  { defaultProbability: 0.2, visitInterval: 2 },
  { defaultProbability: 0.4, visitInterval: 2 },
];

const planOf = ([inspections, replaceAtVisit]: Visits) => ({ inspections, replaceAtVisit });

function caseOf(id: string, changes: Changes, more: object, maximize?: string): Case {
  const given = { ...BASE, ...changes };
  const parameters = {
    timeToDefect: weakAndStrong(
      given.weak,
      weibull(given.weakScale, given.weakShape),
      weibull(10, 3),
    ),
    delayTime: { type: 'exponential', rate: given.delayRate },
    visitInterval: given.visitInterval,
    defaultProbability: given.defaultProbability,
    costs: { inspection: 0.1, preventive: 1, failure: 4, downtime: given.downtime },
    ...more,
  };
  const [printed, values, optimum, best] = FIGURES[id];
  const metrics = Object.fromEntries(METRICS.map((name, index) => [name, values[index]]));
  return {
    id,
    problem: { policy: 'fixed-visits', parameters, ...(maximize && { objective: { maximize } }) },
    best,
    optimum: { plan: planOf(optimum), metrics: { [maximize ?? 'costRate']: best } },
    printed: [{ plan: planOf(printed), metrics }],
  };
}

/** A row of Table 2 that changes only a cost has the availability of the first. */
function table2(changes: Changes, index: number): Case[] {
  const id = `table2-row${index + 1}`;
  const cheapest = caseOf(id, changes, {});
  if ('downtime' in changes) return [cheapest];
  return [cheapest, caseOf(`${id}-availability`, changes, {}, 'availability')];
}

function table3(changes: Changes, index: number): Case[] {
  const id = `table3-row${index + 1}`;
  return [
    caseOf(id, changes, { defaultRule: 'published' }),
    caseOf(`${id}-availability`, changes, { defaultRule: 'published' }, 'availability'),
    caseOf(`${id}-next-visit`, changes, { defaultRule: 'next-visit' }),
  ];
}

export const fixedVisitsCases = (): Case[] => [
  ...TABLE_2.flatMap(table2),
  ...TABLE_3.flatMap(table3),
];
