/** Two words of a hash, and the row. */
const SLOT = 3;

/**
 * The row on which each id was first seen. It keeps a 64-bit hash in place of the text, so a million
 * ids take 24 MB however long they are, with one chance in 30 million of a false match among them.
 */
export class SeenIds {
  private slots = new Int32Array(SLOT * 1024);
  private count = 0;

  /** The earlier row with this id, if there is one. Rows count from 1. */
  add(id: string, row: number): number | undefined {
    let low = 0x243f6a88;
    let high = 0x13198a2e;
    for (let at = 0; at < id.length; at++) {
      low = Math.imul(low ^ id.charCodeAt(at), 0x85ebca6b);
      low ^= low >>> 15;
      high = Math.imul(high ^ low, 0xc2b2ae35);
      high ^= high >>> 13;
    }
    const earlier = this.put(low, high, row);
    if (earlier === undefined && ++this.count * SLOT > 0.7 * this.slots.length) this.grow();
    return earlier;
  }

  private put(low: number, high: number, row: number): number | undefined {
    const { slots } = this;
    let at = SLOT * (high & (slots.length / SLOT - 1));
    for (; slots[at + 2] !== 0; at = (at + SLOT) % slots.length) {
      if (slots[at] === low && slots[at + 1] === high) return slots[at + 2];
    }
    slots[at] = low;
    slots[at + 1] = high;
    slots[at + 2] = row;
    return undefined;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] !== 0) this.put(old[at], old[at + 1], old[at + 2]);
    }
  }
}
