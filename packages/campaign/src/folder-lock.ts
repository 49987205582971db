import { SourceError } from '@maintopt/files';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const CLAIM = /^\.lock-(\d+)-(\d+)-(.*)$/;
const TRIES = 4;
const UNKNOWN_BIRTH = '0';

/**
 * Takes a folder for this process, and gives the function that frees it. Each contender writes its
 * claim and only then looks for others, so no two can both win. A dead process's claim is void.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const host = encodeURIComponent(hostname());
  const own = `.lock-${process.pid}-${birthOf(process.pid) ?? UNKNOWN_BIRTH}-${host}`;
  const release = () => rmSync(join(folder, own), { force: true });
  for (let attempt = 1; ; attempt++) {
    writeFileSync(join(folder, own), '');
    const rival = readdirSync(folder).find((name) => name !== own && holds(folder, name, host));
    if (rival === undefined) return release;
    release();
    if (attempt === TRIES) throw inUse(folder, rival);
    // Two that came at the same moment have both stood back. They return at different times.
    await sleep(10 + ((process.pid * 37 * attempt) % 90));
  }
}

/** Removes a claim that is void. Of a process on another machine, nothing can be known. */
function holds(folder: string, name: string, ownHost: string): boolean {
  const [claim, pid, birth, host] = CLAIM.exec(name) ?? [];
  if (claim === undefined) return false;
  if (host !== ownHost || lives(Number(pid), birth)) return true;
  rmSync(join(folder, name), { force: true });
  return false;
}

function lives(pid: number, birth: string): boolean {
  if (birth !== UNKNOWN_BIRTH) return birthOf(pid) === birth;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** On Linux, the tick at which a live process began. It tells it from an heir to its number. */
function birthOf(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...later] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return state === 'Z' ? undefined : later[18];
  } catch {
    return undefined;
  }
}

function inUse(folder: string, claim: string): SourceError {
  const [, pid, , host] = CLAIM.exec(claim) ?? [];
  const message = `Another campaign is running in this folder (process ${pid} on ${host}). Wait for it, or name another folder. If it has ended, delete ${join(folder, claim)}.`;
  return new SourceError([{ place: folder, message }]);
}
