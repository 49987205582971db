import { arch, availableParallelism, cpus, platform, totalmem } from 'node:os';

/** What bears on a timing taken here. It does not say whose machine this is. */
export function describeMachine(): string {
  return [
    cpus().at(0)?.model.trim() ?? 'unknown processor',
    `${availableParallelism()} cores`,
    `${Math.round(totalmem() / 2 ** 30)} GB`,
    `${platform()} ${arch()}`,
    `Node ${process.versions.node}`,
  ].join(', ');
}
