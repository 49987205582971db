/** An amount after 0, 1, 2, ... steps, from 0. Emptying it keeps its memory for the next use. */
export class Series {
  steps = 0;
  private readonly values = [0];

  get last(): number {
    return this.values[this.steps];
  }

  /** Past the last step, nothing more happens. */
  after(steps: number): number {
    return this.values[Math.min(steps, this.steps)];
  }

  /** Returns whether that took new memory. */
  push(value: number): boolean {
    const grows = ++this.steps === this.values.length;
    this.values[this.steps] = value;
    return grows;
  }

  /** Takes a step as large as the given one of another series. */
  follow(other: Series, step: number): void {
    this.push(this.last + (other.after(step) - other.after(step - 1)));
  }
}
