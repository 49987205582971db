import type { LaneName, WorkContext } from '../order';

/** Loads and runs the code that a thread of this lane is sure to need. */
export async function warm(lane: LaneName, { app }: WorkContext): Promise<void> {
  const problem = app.example('age-replacement');
  if (lane === 'runs') return void (await app.solve(problem));
  app.check(problem);
  const { lifetimeFigure } = await import('@maintopt/report');
  lifetimeFigure(app.lifetime({ type: 'exponential', mean: 1 }));
}
