/** An increasing list of times, each with a choice attached (an index from 0). */
export interface Sequence {
  times: number[];
  choices: number[];
}

/** A value for each variable: a number (Infinity for "never", an index for a choice) or a sequence. */
export type Point = Record<string, number | Sequence>;

export interface Range {
  /** Finite bounds, derived from the model's own scale so that units do not matter. */
  readonly min: number;
  readonly max: number;
  /**
   * How far above `min` typical values lie. Solvers look closely there and only coarsely beyond,
   * so `max` can be generous. Without it they spread their effort evenly.
   */
  readonly scale?: number;
}

interface ScalarOptions extends Range {
  /** Infinity is a value too: the thing is never done. */
  readonly never?: boolean;
  /**
   * The warning for an optimum on this bound, or null if the bound is the user's own or a natural
   * one. Without either, a general warning is given, except at a `min` of 0.
   */
  readonly atMin?: string | null;
  readonly atMax?: string | null;
}

export interface RealVariable extends ScalarOptions {
  readonly kind: 'real';
}

export interface IntegerVariable extends ScalarOptions {
  readonly kind: 'integer';
  /** It counts actions, such as inspections: of equally good plans, the one with fewest is chosen. */
  readonly counts?: boolean;
}

export interface ChoiceVariable {
  readonly kind: 'choice';
  /** The number of alternatives. */
  readonly count: number;
}

export interface SequenceVariable extends Range {
  readonly kind: 'sequence';
  readonly maxLength: number;
  /** The number of alternatives at each time. */
  readonly choices: number;
  /** The times are the multiples of the first. */
  readonly periodic?: boolean;
  /** The warning for an optimum of the greatest length, or null for none. */
  readonly atMaxLength?: string | null;
}

export type Variable = RealVariable | IntegerVariable | ChoiceVariable | SequenceVariable;
export type Variables = Readonly<Record<string, Variable>>;

export function real(options: Omit<RealVariable, 'kind'>): RealVariable {
  return { kind: 'real', ...options };
}

export function integer(options: Omit<IntegerVariable, 'kind'>): IntegerVariable {
  return { kind: 'integer', ...options };
}

export function choice(count: number): ChoiceVariable {
  return { kind: 'choice', count };
}

export function sequence(options: Omit<SequenceVariable, 'kind'>): SequenceVariable {
  return { kind: 'sequence', ...options };
}

/** What a policy lets a solver decide. */
export interface SpaceDefinition<V extends Variables = Variables> {
  readonly variables: V;
  /**
   * Chains such as `['inspections', 'replaceAt']`: each is at most the next, and a sequence lies
   * strictly before it. A variable at "never" drops out. Chains follow the order of `variables`.
   */
  readonly order?: readonly (readonly string[])[];
}
