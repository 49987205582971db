import { LIMITS } from '@maintopt/api';
import { LRUCache } from 'lru-cache';
import { ApiError } from '../api-error';
import type { Answer } from '../order';

/** The runs under way, and what the latest finished ones kept. */
export class Runs {
  private readonly active = new Map<string, AbortController>();
  private readonly finished = new LRUCache<string, Uint8Array>({
    maxSize: LIMITS.keptMegabytes * 2 ** 20,
    sizeCalculation: ({ buffer }) => buffer.byteLength,
  });

  async track(id: string, stop: AbortController, work: Promise<Answer>): Promise<Answer> {
    this.active.set(id, stop);
    const answer = await work.finally(() => this.active.delete(id));
    if ('kept' in answer) this.finished.set(id, answer.kept);
    return answer;
  }

  stop(id: string): void {
    this.active.get(id)?.abort();
  }

  kept(id: string): Uint8Array {
    const kept = this.finished.get(id);
    if (kept) return kept;
    const message = this.active.has(id)
      ? 'This run has not finished. Wait for its result.'
      : 'There is no such run, or the server has forgotten it. Run it again.';
    throw new ApiError('not-found', message);
  }
}
