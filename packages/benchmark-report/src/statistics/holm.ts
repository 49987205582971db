/** Holm's step-down adjustment: p-values that hold for the family as a whole, in the same order. */
export function holm(pValues: readonly number[]): number[] {
  const order = [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b]);
  const adjusted = [...pValues];
  let floor = 0;
  order.forEach((index, place) => {
    floor = Math.max(floor, (order.length - place) * pValues[index]);
    adjusted[index] = Math.min(1, floor);
  });
  return adjusted;
}
