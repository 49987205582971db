/** Text whose lines end in LF, and the name by which the user knows it. */
export class SourceText {
  private lineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  /** `name:line:column`, both counted from 1. */
  place(offset: number): string {
    const line = this.lineNumber(offset);
    return `${this.name}:${line}:${offset - this.starts()[line - 1] + 1}`;
  }

  lineNumber(offset: number): number {
    const starts = this.starts();
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The text of the line that holds an offset. */
  lineAt(offset: number): string {
    const line = this.lineNumber(offset);
    return this.text.slice(this.starts()[line - 1], this.starts()[line]).replace(/\n$/, '');
  }

  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    for (let end = 0; (end = this.text.indexOf('\n', end) + 1) > 0;) starts.push(end);
    return (this.lineStarts = starts);
  }
}
