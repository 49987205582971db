import { type Route, ROUTES } from '@maintopt/api';
import type { Executor } from '@maintopt/execution';
import type { LaneName, Site, WorkName } from '../order';
import { Lane, type LaneLimits, QuickLane } from './lane';

/** How long a run that has reached its time limit has to hand in its best so far. */
const GRACE_SECONDS = 5;
const LIGHT = { threads: 1, queue: 256, seconds: 60 };

/** What the page asks at every keystroke, or needs before it can show anything. */
const QUICK: readonly WorkName[] = ['catalog', 'policy', 'examples', 'check', 'preview'];

export type Lanes = Readonly<Record<LaneName, Lane>>;

export function laneOf(route: WorkName): LaneName {
  if ((ROUTES[route] as Route).run) return 'runs';
  return QUICK.includes(route) ? 'quick' : 'drawing';
}

/** Each thread starts to load its code at once, so that the first request need not wait for it. */
export async function openLanes(
  openThreads: (threads: number) => Promise<Executor>,
  { workers, queue, runSeconds }: Site['limits'],
): Promise<Lanes> {
  const open = async (warm: LaneName, limits: LaneLimits) => {
    const Kind = warm === 'quick' ? QuickLane : Lane;
    const lane = new Kind(await openThreads(limits.threads), limits);
    for (let thread = 0; thread < limits.threads; thread++) void lane.run({ warm });
    return lane;
  };
  return {
    quick: await open('quick', LIGHT),
    runs: await open('runs', { threads: workers, queue, seconds: runSeconds + GRACE_SECONDS }),
    drawing: await open('drawing', { ...LIGHT, seconds: Math.max(LIGHT.seconds, runSeconds) }),
  };
}
