import type { Task, Tasks } from '@maintopt/execution';

/** What executors can do beside single runs. */
export const TASKS: Tasks = new Map<string, () => Promise<{ run: Task }>>([
  ['fleet', () => import('./tasks/fleet.js')],
  ['resample', () => import('./tasks/resample.js')],
  ['server', () => import('./tasks/server.js')],
]);
