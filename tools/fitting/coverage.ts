// How often the 95 % intervals hold the truth, on simulated records.
// Usage: ts-node tools/fitting/coverage.ts [SAMPLES] [PART OF A STUDY'S NAME]
import { coverage, STUDIES } from './studies';

const [samples = '400', only = ''] = process.argv.slice(2);
const percent = (share: number) => `${(100 * share).toFixed(1)} %`;

for (const study of STUDIES.filter(({ name }) => name.includes(only))) {
  const { fitted, figures } = coverage(study, Number(samples));
  const shares = Object.values(figures).map(({ covered }) => covered);
  const [least, most] = [Math.min(...shares), Math.max(...shares)];
  const bias = Math.max(...Object.values(figures).map(({ ratio }) => Math.abs(ratio - 1)));
  const isMet = least >= 0.9 && most <= 0.99;
  console.log(
    `${study.name.padEnd(26)} fitted ${percent(fitted)}, covered ${percent(least)} to ${percent(most)}, ` +
      `medians within ${percent(bias)}${isMet ? '' : '  MISSED'}`,
  );
  if (!isMet) process.exitCode = 1;
}
