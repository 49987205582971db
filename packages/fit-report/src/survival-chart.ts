import { axisFor, type Figure, type Layer, xyChart } from '@maintopt/charts';
import { type Comparison, curveLayers, dotRadius, RECORDS_SERIES, SHARES } from './comparison';

/** If the oldest age is this many times that of a third of the fall, a linear axis hides the fall. */
const WIDE = 20;

export function survivalChart(comparison: Comparison): Figure {
  const { estimate, start, ageLabel, event, caveats } = comparison;
  const { method, from, to, steps } = estimate;
  const fall = start - (steps.at(-1)?.survival ?? start);
  const early = steps.find(({ survival }) => start - survival > fall / 3);
  const log = early !== undefined && to > WIDE * early.age;
  const reach = log ? [steps[0].age / 2, to * 1.5] : [to * 1.04];
  const x = axisFor(ageLabel, reach, { zero: true, log, tight: true });
  const [left, right] = x.domain;
  const ages = SHARES.map((share) => (log ? left * (right / left) ** share : right * share));

  const first = { age: Math.max(from, left), survival: start, band: [start, start] };
  const all = [first, ...steps, { ...(steps.at(-1) ?? first), age: to }];
  const percent = ({ age, survival }: (typeof all)[number]) => ({ x: age, y: 100 * survival });
  const band = all.flatMap(({ age, band }) =>
    band ? { x: age, low: 100 * band[0], high: 100 * band[1] } : [],
  );
  const series = RECORDS_SERIES;
  const isStepped = method === 'Kaplan-Meier';
  const shown: Layer[] = isStepped
    ? [
        { kind: 'band', name: '95 % band', series: 'muted', step: true, points: band },
        {
          kind: 'line',
          name: method,
          series,
          step: true,
          solid: true,
          thin: true,
          points: all.map(percent),
        },
      ]
    : [
        {
          kind: 'dots',
          name: method,
          series,
          radius: dotRadius(steps),
          points: steps.map(percent),
        },
      ];

  const heights = [
    ...all.map(({ survival, band }) => band?.[0] ?? survival),
    Math.exp(comparison.curves[0].logSurvival(right)),
    1,
  ];
  const y = axisFor(
    `Without a ${event} (%)`,
    heights.map((share) => 100 * share),
  );
  const curves = curveLayers(comparison, ages, (logSurvival) => 100 * Math.exp(logSurvival));
  return {
    title: event === 'failure' ? 'Survival' : 'Time to defect',
    caption: [
      `The ${method} estimate assumes no distribution. A good fit stays close to it.`,
      ...caveats,
    ].join(' '),
    chart: xyChart({ x, y, layers: [...shown, ...curves], height: 290 }),
  };
}
