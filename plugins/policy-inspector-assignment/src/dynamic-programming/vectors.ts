export const dot = (a: number[], b: number[]): number =>
  a.reduce((sum, each, at) => sum + each * b[at], 0);

export const plus = (a: readonly number[], times: number, b: number[]): number[] =>
  a.map((each, at) => each + times * b[at]);
