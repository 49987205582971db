import { type Executor, runAll } from '@maintopt/execution';
import type { Asset } from './asset';
import type { ForecastBatch, Group } from './forecast-batch';
import { mishapOf } from './solve-assets';
import { isPlanned } from './solve-batch';
import type { AssetKey } from './study';
import { jobOf } from './task';

/** Fixed, so that amounts are added in the same order, and round alike, on every executor. */
const BATCH_ROWS = 128;

/** Passes the assets on, in order, once those of known age have been forecast from it. */
export async function* forecastAssets(
  batches: AsyncIterable<Asset[]>,
  executor: Executor,
  shared: Pick<ForecastBatch, 'study' | 'calendar'>,
  book: (amounts: readonly number[]) => void,
): AsyncGenerator<Asset[]> {
  async function* items() {
    for await (const assets of inFixedBatches(batches)) {
      const { groups, members } = grouped(assets);
      yield { assets, members, job: jobOf({ kind: 'forecast', ...shared, groups }) };
    }
  }
  for await (const [{ assets, members }, outcome] of runAll(executor, items(), { ordered: true })) {
    if (outcome.type === 'done') book(outcome.result.amounts);
    members.forEach((group, index) =>
      group.forEach((asset, at) => {
        const omitted =
          outcome.type === 'done'
            ? outcome.result.omitted[index][at]
            : `the policy failed (${mishapOf(outcome)})`;
        asset.fromAge = omitted === null;
        asset.omitted = omitted ?? undefined;
      }),
    );
    yield assets;
  }
}

async function* inFixedBatches(batches: AsyncIterable<Asset[]>): AsyncGenerator<Asset[]> {
  const waiting: Asset[] = [];
  for await (const assets of batches) {
    waiting.push(...assets);
    while (waiting.length >= BATCH_ROWS) yield waiting.splice(0, BATCH_ROWS);
  }
  if (waiting.length > 0) yield waiting;
}

function grouped(assets: readonly Asset[]): { groups: Group[]; members: Asset[][] } {
  const groups: Group[] = [];
  const members: Asset[][] = [];
  const indexes = new Map<AssetKey, number>();
  for (const asset of assets) {
    const { key, age, solution } = asset;
    if (age === undefined || !isPlanned(solution)) continue;
    const index = indexes.get(key) ?? groups.length;
    indexes.set(key, index);
    (groups[index] ??= { key, plan: solution.plan, ages: [] }).ages.push(age);
    (members[index] ??= []).push(asset);
  }
  return { groups, members };
}
