/** Numbers or dates: something that is written in several ways, of which a file uses one. */
export interface Notation {
  readonly option: 'decimal' | 'dateOrder';
  /** The option's values. */
  readonly ways: readonly string[];
  /** NaN if the text is not written in this way. */
  read(text: string, way: number): number;
  show(value: number): string;
}
