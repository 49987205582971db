/** What becomes of the defects that arise in (from, to], left alone until `at`. */
export interface Defects {
  /** P(X in (from, to], X + H > at). */
  working: number;
  /** P(X in (from, to], X + H <= at). */
  failed: number;
  /** The time spent defective: E[min(H, at - X); X in (from, to]]. */
  time: number;
}
