import type { Case } from '../case';
import { FIGURES } from './figures';

/* Tables 4, 7 and 9 of Lima, Cavalcante and Do (2025). */

const BEARINGS = {
  weak: 0.1,
  weakScale: 3,
  weakShape: 2.5,
  strongScale: 18,
  strongShape: 5,
  delayRate: 0.5,
  failure: 10,
};

type SolvedCase = Case & { readonly best: number };
type Bearings = Partial<typeof BEARINGS>;

const team = (
  name: string,
  falsePositive: number,
  falseNegative: number,
  inspectionCost: number,
  hiringCost = 0,
) => ({
  name,
  falsePositive,
  falseNegative,
  inspectionCost,
  hiringCost,
});

function caseOf(
  id: string,
  changes: Bearings,
  teams: ReturnType<typeof team>[],
  more = {},
): SolvedCase {
  const given = { ...BEARINGS, ...changes };
  const components = [
    { weight: given.weak, type: 'weibull', scale: given.weakScale, shape: given.weakShape },
    { weight: 1 - given.weak, type: 'weibull', scale: given.strongScale, shape: given.strongShape },
  ];
  const parameters = {
    timeToDefect: { type: 'mixture', components },
    delayTime: { type: 'exponential', rate: given.delayRate },
    costs: { preventive: 1, failure: given.failure },
    teams,
    ...more,
  };
  const printed = FIGURES[id].printed.map(
    ([times, who, replaceAt, costRate, cycleLength, failureProbability]) => ({
      plan: {
        inspections: [...who].map((digit, index) => ({
          time: Number(times.split(' ')[index]),
          team: teams[Number(digit) - 1].name,
        })),
        replaceAt,
      },
      metrics: { costRate, cycleLength, failureProbability },
    }),
  );
  const problem = { policy: 'inspector-assignment', parameters };
  return { id, problem, best: FIGURES[id].best, printed };
}

const table4 = (hiring1: number, hiring2: number) =>
  caseOf(
    `table4-hiring-${hiring1}-${hiring2}`,
    {},
    [team('team-1', 0.1, 0.2, 0.015, hiring1), team('team-2', 0.02, 0.04, 0.0875, hiring2)],
    { schedule: 'periodic', maxInspections: 11 },
  );

const TEAM_COSTS = { hiring1: 0, hiring2: 0, inspection1: 0.02, inspection2: 0.01 };

function table7(name: string, changes: Bearings & Partial<typeof TEAM_COSTS>): SolvedCase {
  const { hiring1, hiring2, inspection1, inspection2 } = { ...TEAM_COSTS, ...changes };
  return caseOf(`table7-${name}`, changes, [
    team('team-1', 0.2, 0.2, inspection1, hiring1),
    team('team-2', 0.2, 0.3, inspection2, hiring2),
  ]);
}

const table9 = (name: string, changes: Bearings) =>
  caseOf(`table9-${name}`, { weak: 0.13, ...changes }, [
    team('trainee', 0, 0.15, 0.075),
    team('regular', 0, 0.0855, 0.085),
    team('expert', 0, 0, 0.0984),
  ]);

const HIRING = [0.1, 0.2, 0.3, 0.4];

/** Five periodic cases (`table4-`) and 32 with free schedules. */
export function inspectorCases(): SolvedCase[] {
  return [
    table4(0, 0),
    ...[0.05, 0.1].flatMap((first) => [table4(first, 0.05), table4(first, 0.1)]),
    table7('base', {}),
    ...HIRING.map((hiring1) => table7(`hiring1-${hiring1}`, { hiring1 })),
    ...HIRING.map((hiring2) => table7(`hiring2-${hiring2}`, { hiring2 })),
    ...[0.01, 0.03, 0.05].map((cost) => table7(`inspection1-${cost}`, { inspection1: cost })),
    ...[0.005, 0.015].map((cost) => table7(`inspection2-${cost}`, { inspection2: cost })),
    ...[0.25, 0.75].map((delayRate) => table7(`delay-rate-${delayRate}`, { delayRate })),
    ...[0.05, 0.15].map((weak) => table7(`weak-${weak}`, { weak })),
    table9('base', {}),
    ...[1.5, 4.5].map((weakScale) => table9(`weak-scale-${weakScale}`, { weakScale })),
    ...[1, 5].map((weakShape) => table9(`weak-shape-${weakShape}`, { weakShape })),
    ...[9, 27].map((strongScale) => table9(`strong-scale-${strongScale}`, { strongScale })),
    table9('strong-shape-3', { strongShape: 3 }),
    ...[0.1, 0.15, 0.2].map((weak) => table9(`weak-${weak.toFixed(2)}`, { weak })),
    ...[5, 50, 100].map((failure) => table9(`failure-${failure}`, { failure })),
  ];
}
