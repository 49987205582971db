export const weibull = (scale: number, shape: number) => ({ type: 'weibull', scale, shape });

type Weibull = ReturnType<typeof weibull>;

/** A population in which a `share` of the units is weak. */
export function weakAndStrong(share: number, weak: Weibull, strong: Weibull): object {
  if (share === 0) return strong;
  const components = [
    { weight: share, ...weak },
    { weight: 1 - share, ...strong },
  ];
  return { type: 'mixture', components };
}
