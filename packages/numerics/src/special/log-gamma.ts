/** From here on, the terms of Stirling's series below reach full precision. */
const STIRLING_FROM = 15;

/** log Gamma(x), for x > 0: Stirling's series, after Gamma(x) = Gamma(x + 1) / x has raised x. */
export function logGamma(x: number): number {
  let product = 1;
  for (; x < STIRLING_FROM; x++) product *= x;
  const leading = (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2;
  return leading - Math.log(product) + stirlingRemainder(x);
}

/** log Gamma(x) - log(sqrt(2 pi / x) (x / e)^x): the sum of B(2k) / (2k (2k - 1) x^(2k - 1)). */
function stirlingRemainder(x: number): number {
  const y = 1 / (x * x);
  return (1 / 12 - y * (1 / 360 - y * (1 / 1260 - y * (1 / 1680 - y / 1188)))) / x;
}

/** The function log(x^shape e^-x / Gamma(shape)). For a large shape, its huge terms are cancelled on paper. */
export function gammaLogKernel(shape: number): (x: number) => number {
  if (shape < STIRLING_FROM) {
    const constant = -logGamma(shape);
    return (x) => shape * Math.log(x) - x + constant;
  }
  const constant = Math.log(shape / (2 * Math.PI)) / 2 - stirlingRemainder(shape);
  return (x) => {
    const logRatio = x < shape / 2 ? Math.log(x / shape) : Math.log1p((x - shape) / shape);
    return shape * logRatio - (x - shape) + constant;
  };
}
