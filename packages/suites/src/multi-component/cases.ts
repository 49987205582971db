import type { Case, KnownPlan } from '../case';

/* Tables 3 to 5 of Guan and Li (2025). Metrics are from an independent simulation, to 1 %. */

const NAMES = ['c1', 'c2', 'c3', 'c4'];

function caseOf(id: string, strategy: string, ...printed: KnownPlan[]): Case {
  const components = NAMES.map((name, index) => ({
    name,
    monitored: index % 2 === 0,
    degradation: { shapePerTime: 2, rate: 1 },
    failureLevel: 20,
    behind: NAMES.slice(0, index),
    repairEffect: { min: 10, max: 20 },
    costs: { replacement: 3, repair: 1, inspection: 0.2, disassembly: 0.2 },
  }));
  const parameters = {
    strategy,
    horizon: 100,
    costs: { setup: 2 },
    subsystems: [NAMES],
    components,
  };
  return { id, problem: { policy: 'multi-component', parameters }, printed };
}

const known = (plan: object, totalCost: number, systemFailures: number): KnownPlan => ({
  plan,
  metrics: { totalCost, systemFailures },
});

/** The first plan of each case is the paper's. */
export function multiComponentCases(): Case[] {
  const hybrid = { interval: 46.8, replaceWithin: 8, replaceLevel: 18.8, opportunityLevel: 9.5 };
  return [
    caseOf(
      'table3',
      'time-based',
      known({ interval: 26.5, replaceWithin: 13.8 }, 90.217, 6.828),
      known({ interval: null, replaceWithin: 0 }, 49.533, 10.109),
    ),
    caseOf(
      'table4',
      'condition-based',
      known({ interval: 34.5, replaceLevel: 18.5, opportunityLevel: 12.1 }, 63.149, 8.5889),
    ),
    caseOf('table5', 'hybrid', known(hybrid, 63.303, 8.6273)),
  ];
}
