const MOST_LISTED = 5;

export interface Counted {
  readonly message: string;
  readonly count: number;
}

/** Counts messages. Those that differ only in their figures count as one, under the first. */
export class Tally {
  private readonly kinds = new Map<string, Counted>();

  add(message: string): void {
    const kind = message.replace(/\d[\d.]*(e[-+]?\d+)?/g, '#');
    const seen = this.kinds.get(kind) ?? { message, count: 0 };
    this.kinds.set(kind, { ...seen, count: seen.count + 1 });
  }

  /** The most frequent first. */
  get counted(): Counted[] {
    return [...this.kinds.values()].sort((a, b) => b.count - a.count);
  }

  /** The most frequent, each with its count: `In 3 of 20 runs: …`. */
  sentences(total: number, things: string): string[] {
    const { counted } = this;
    const more = counted.length - MOST_LISTED;
    return [
      ...counted
        .slice(0, MOST_LISTED)
        .map(({ message, count }) => `In ${count} of ${total} ${things}: ${message}`),
      ...(more > 0
        ? [`Rarer warnings of ${more} more ${more > 1 ? 'kinds' : 'kind'} are left out.`]
        : []),
    ];
  }
}
