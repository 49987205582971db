import { SourceError, writeAtomically } from '@maintopt/files';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Campaign } from './campaign';

const MANIFEST = 'manifest.json';
/** Of the manifest and the journal. */
const FOLDER_FORMAT = 1;

/** The code that makes the runs. */
export interface Software {
  readonly version: string;
  readonly pluginIds: readonly string[];
}

const manifestSchema = z.object({
  formatVersion: z.literal(FOLDER_FORMAT),
  campaign: z.record(z.string(), z.unknown()),
  /** Each kind that has made runs. */
  machines: z.array(z.string()),
});

export type Manifest = z.output<typeof manifestSchema>;

/** All on which a run's record depends. Titles, best-known values and the layout of files do not. */
function identityOf(campaign: Campaign, software: Software): Manifest['campaign'] {
  const digest = (value: unknown) => createHash('sha256').update(canonical(value)).digest('hex');
  return {
    version: software.version,
    plugins: software.pluginIds,
    problems: campaign.problems.map(({ name, problem }) => ({ name, sha256: digest(problem) })),
    solvers: campaign.solvers,
    seeds: campaign.seeds,
    ...campaign.terms,
    timeout: campaign.timeout,
  };
}

/** JSON in which the order of keys makes no difference, and Infinity is not null. */
function canonical(value: unknown): string {
  return JSON.stringify(value ?? null, (_, each: unknown) => {
    if (typeof each === 'number' && !Number.isFinite(each)) return String(each);
    if (typeof each !== 'object' || each === null || Array.isArray(each)) return each;
    return Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** The manifest of this campaign's folder, or a new one for an empty folder. Refuses any other. */
export function manifestFor(folder: string, campaign: Campaign, software: Software): Manifest {
  const refuse = (cause: string) =>
    new SourceError([{ place: folder, message: `${cause} Name a new or empty folder.` }]);
  const identity = JSON.parse(canonical(identityOf(campaign, software))) as Manifest['campaign'];
  if (!existsSync(join(folder, MANIFEST))) {
    if (readdirSync(folder).some((name) => !name.startsWith('.'))) {
      throw refuse('This folder holds other files.');
    }
    return { formatVersion: FOLDER_FORMAT, campaign: identity, machines: [] };
  }
  const stored = jsonIn(join(folder, MANIFEST));
  if (Number(stored?.formatVersion) > FOLDER_FORMAT) {
    throw refuse('A later release of maintopt made this folder.');
  }
  const { data: manifest } = manifestSchema.safeParse(stored);
  if (!manifest) throw refuse(`Its ${MANIFEST} is damaged, or is not a campaign's.`);
  const changed = differences(manifest.campaign, identity);
  if (changed.length === 0) return manifest;
  throw refuse(`This folder holds a different campaign: it differs in ${changed.join(', ')}.`);
}

function jsonIn(file: string): { formatVersion?: unknown } | undefined {
  const text = readFileSync(file, 'utf8');
  try {
    return JSON.parse(text) as object;
  } catch {
    return undefined;
  }
}

function differences(stored: Manifest['campaign'], now: Manifest['campaign']): string[] {
  const differs = (a: unknown, b: unknown) => canonical(a) !== canonical(b);
  return Object.keys({ ...stored, ...now })
    .filter((key) => differs(stored[key], now[key]))
    .map((key) => {
      const [before, after] = [stored[key], now[key]];
      if (typeof before === 'string' || typeof before === 'number')
        return `${key} (it has ${before})`;
      if (key === 'plugins' || !Array.isArray(before) || !Array.isArray(after)) return key;
      const first = (after as { name: string }[]).find((each, at) => differs(before[at], each));
      return first ? `${key} (${first.name})` : key;
    });
}

export function writeManifest(folder: string, manifest: Manifest): Promise<void> {
  return writeAtomically(join(folder, MANIFEST), `${JSON.stringify(manifest, null, 2)}\n`);
}
