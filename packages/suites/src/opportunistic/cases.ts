import type { Case, KnownPlan } from '../case';
import { weakAndStrong, weibull } from '../lifetimes';
import { FIGURES, type Row } from './figures';

/* Tables 2 and 3 of Cavalcante, Lopes and Scarf (2018). */

const exponential = (rate: number): object => ({ type: 'exponential', rate });

const BASE = {
  weak: 0.1,
  weakScale: 0.8,
  weakShape: 2.5,
  strongShape: 5,
  delayTime: exponential(1),
  opportunityRate: 2,
  inspection: 0.03,
  opportunity: 0.5,
  failure: 5,
};

type Changes = Partial<typeof BASE>;

const TABLE_2: Changes[] = [
  {},
  ...[1.5, 5].map((weakShape) => ({ weakShape })),
  ...[0.4, 1.6].map((weakScale) => ({ weakScale })),
  { strongShape: 2 },
  ...[0, 0.2].map((weak) => ({ weak })),
  ...[0, 1, 4].map((opportunityRate) => ({ opportunityRate })),
  ...[0.5, 2].map((rate) => ({ delayTime: exponential(rate) })),
  { delayTime: { type: 'fixed', value: 0 } },
  ...[0.015, 0.05].map((inspection) => ({ inspection })),
  ...[0.25, 1].map((opportunity) => ({ opportunity })),
  ...[2.5, 10].map((failure) => ({ failure })),
];

const TABLE_3 = ['policy-2', 'no-opportunities', 'opportunities-only', 'age-only'];

function knownPlan(row: Row): KnownPlan {
  const [inspections, interval, opportunitiesFrom, replaceAt, ...figures] = row;
  const [costRate, cycleLength, failureProbability] = figures;
  return {
    plan: { inspections, interval, opportunitiesFrom, replaceAt },
    metrics: { costRate, cycleLength, failureProbability },
  };
}

function caseOf(id: string, changes: Changes, variant?: string): Case {
  const given = { ...BASE, ...changes };
  const { delayTime, opportunityRate, inspection, opportunity, failure } = given;
  const weak = weibull(given.weakScale, given.weakShape);
  const parameters = {
    timeToDefect: weakAndStrong(given.weak, weak, weibull(3.6, given.strongShape)),
    delayTime,
    opportunityRate,
    costs: { inspection, preventive: 1, opportunity, failure },
    ...(variant && { variant }),
  };
  const [optimum, ...printed] = FIGURES[id].map(knownPlan);
  const problem = { policy: 'opportunistic', parameters };
  return { id, problem, best: optimum.metrics.costRate, optimum, printed };
}

/** The paper's cases, and four of them without its restriction on plans (`-general`). */
export function opportunisticCases(): Case[] {
  return [
    ...TABLE_2.map((changes, index) => caseOf(`table2-case${index + 1}`, changes, 'policy-1')),
    ...TABLE_3.map((variant) => caseOf(`table3-case1-${variant}`, {}, variant)),
    ...[1, 6, 8, 20].map((number) => caseOf(`table2-case${number}-general`, TABLE_2[number - 1])),
  ];
}
