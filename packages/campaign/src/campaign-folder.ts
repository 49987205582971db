import { type Executor, runAll } from '@maintopt/execution';
import { writeError } from '@maintopt/files';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Campaign, countRuns, type Run, runAt } from './campaign';
import { entryOf } from './entry-of';
import { lockFolder } from './folder-lock';
import { Journal } from './journal';
import { type Manifest, manifestFor, type Software, writeManifest } from './manifest';
import { type Results, writeResults } from './write-results';

const JOURNAL = 'journal.jsonl';

/** The folder of one campaign, which no other process can use until it is closed. */
export class CampaignFolder {
  readonly runs: number;

  /** Makes the folder, or takes up what is in it. Throws a SourceError if it is another's. */
  static async open(path: string, campaign: Campaign, software: Software): Promise<CampaignFolder> {
    let unlock: (() => void) | undefined;
    try {
      mkdirSync(path, { recursive: true });
      unlock = await lockFolder(path);
      const manifest = manifestFor(path, campaign, software);
      await writeManifest(path, manifest);
      const journal = await Journal.open(join(path, JOURNAL), countRuns(campaign));
      return new CampaignFolder(path, campaign, software, manifest, journal, unlock);
    } catch (error) {
      unlock?.();
      throw writeError(path, error);
    }
  }

  private constructor(
    private readonly path: string,
    private readonly campaign: Campaign,
    private readonly software: Software,
    private readonly manifest: Manifest,
    private readonly journal: Journal,
    private readonly unlock: () => void,
  ) {
    this.runs = countRuns(campaign);
  }

  get finished(): number {
    return this.journal.finished;
  }

  /** Makes the runs that the journal lacks. */
  async run(executor: Executor, signal?: AbortSignal): Promise<void> {
    for await (const [run, outcome] of runAll(executor, this.remaining(), { signal })) {
      const entry = entryOf(run, outcome);
      if (!entry) continue;
      await this.noteMachines(executor.machines);
      this.journal.append(entry);
    }
    this.journal.sync();
  }

  /** Writes runs.csv, the traces and the report, all from the journal. */
  writeResults(): Promise<Results> {
    const { version, pluginIds } = this.software;
    return writeResults(this.path, this.campaign, this.journal, {
      maintopt: version,
      ...(pluginIds.length > 0 && { plugins: pluginIds.join(', ') }),
      machine: this.manifest.machines.join('; '),
    });
  }

  close(): void {
    this.journal.close();
    this.unlock();
  }

  private *remaining(): Generator<Run> {
    for (let index = 0; index < this.runs; index++) {
      if (!this.journal.has(index)) yield runAt(this.campaign, index);
    }
  }

  private async noteMachines(machines: ReadonlySet<string>): Promise<void> {
    const unseen = [...machines].filter((each) => !this.manifest.machines.includes(each));
    if (unseen.length === 0) return;
    this.manifest.machines.push(...unseen);
    await writeManifest(this.path, this.manifest);
  }
}
