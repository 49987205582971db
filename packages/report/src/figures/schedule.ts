import {
  axisFor,
  type Figure,
  type Layer,
  MAX_SERIES,
  responsive,
  type Row,
  stackedChart,
} from '@maintopt/charts';
import { type ChartedAction, formatNumber, type Units } from '@maintopt/core';
import { count } from '@maintopt/wording';
import type { Schedule } from '../data/schedule';
import { titled } from '../scale';
import { densityPanel, usualEnd } from './lifetime';

/** A series of more actions than this is drawn as a bar. */
const MOST_DOTS = 120;
const MOST_ROWS = 24;
/** More dated actions than this get the whole width, and smaller dots. */
const CROWD = 15;
/** An action this many times later than the usual end of life would squeeze all else aside. */
const FURTHEST = 3;

/**
 * The plan's actions, a row for each kind and team, under the density of what they guard against.
 * `beside` lists all the schedules of a page: it is then smaller, and a team has one colour in all.
 */
export function scheduleFigure(
  { label, lifetime, actions }: Schedule,
  units: Units,
  beside?: readonly Schedule[],
): Figure {
  const wide = beside === undefined;
  const usual = usualEnd(lifetime);
  const ages = actions.flatMap(({ age, until = age }) => [age, until]).filter(Number.isFinite);
  const shown = ages.filter((age) => age <= FURTHEST * usual);
  const crowded = shown.length > 2 * CROWD;
  const x = axisFor(
    titled('Age', 'time', units),
    [crowded ? Math.min(usual, 1.1 * Math.max(...shown)) : usual, ...shown],
    { zero: true },
  );
  const end = x.domain[1];
  const nameOf = ({ action, who }: ChartedAction) => (who ? `${action} (${who})` : action);
  const names = [...new Set(actions.map(nameOf))];
  const all = beside ? [...new Set(beside.flatMap((each) => each.actions.map(nameOf)))] : names;
  const rows = names.slice(0, MOST_ROWS).map((name) =>
    rowOf(
      name,
      actions.filter((action) => nameOf(action) === name),
      all.indexOf(name) % MAX_SERIES,
      end,
    ),
  );

  const { y, layers } = densityPanel(lifetime, `${label}: density`, x, units);
  const stems = rows.flatMap(({ dots = [] }): Layer[] => {
    const series = dots.at(0)?.series;
    const points = dots.map(({ x }) => ({ x, y: lifetime.density(x) }));
    return [
      { kind: 'whiskers', series, points: points.map(({ x, y }) => ({ x, low: 0, high: y })) },
      { kind: 'dots', series, points, radius: crowded || dots.length > CROWD ? 2 : 3.5 },
    ];
  });
  const caption = [
    `The grey area shows how likely each age is as the ${label.toLowerCase()}.`,
    ages.some((age) => age > end)
      ? 'The plan goes on beyond the ages shown, which few units reach.'
      : '',
    names.length > MOST_ROWS ? `These are the first ${MOST_ROWS} of ${names.length} rows.` : '',
  ];
  const chart = (width?: number) =>
    stackedChart({
      x,
      width,
      panels: [{ y, layers: [...layers, ...stems], height: wide ? 170 : 120 }],
      rows: rows.length > 0 ? rows : [{ name: 'Nothing is scheduled' }],
    });
  return {
    title: 'The schedule',
    caption: caption.filter(Boolean).join(' '),
    wide,
    chart: wide ? responsive(chart) : chart(),
  };
}

function rowOf(name: string, actions: readonly ChartedAction[], series: number, end: number): Row {
  const dots: { x: number; series: number }[] = [];
  const spans: { from: number; to: number; series: number; faint: true }[] = [];
  for (const { age, every, until = every ? Infinity : age } of actions) {
    if (age > end) continue;
    const last = Math.min(until, end);
    const times = every ? Math.floor((last - age) / every + 1e-9) + 1 : last > age ? Infinity : 1;
    if (times > MOST_DOTS) spans.push({ from: age, to: last, series, faint: true });
    for (let nth = 0; nth < (times > MOST_DOTS ? 1 : times); nth++) {
      dots.push({ x: age + nth * (every ?? 0), series });
    }
  }
  return { name, value: summaryOf(actions), dots, bars: spans };
}

function summaryOf(actions: readonly ChartedAction[]): string {
  const [{ age, every, until = every ? Infinity : age }] = actions;
  if (actions.length > 1)
    return actions.some((each) => each.until ?? each.every) ? '' : count(actions.length, 'time');
  if (until === age) return `at ${formatNumber(age)}`;
  return every ? `every ${formatNumber(every)}` : `from ${formatNumber(age)}`;
}
