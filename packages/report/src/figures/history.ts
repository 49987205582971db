import {
  axisFor,
  type Figure,
  type Layer,
  MAX_SERIES,
  responsive,
  stackedChart,
} from '@maintopt/charts';
import type { History, Result } from '@maintopt/core';
import { ascending, inWords, titled } from '../scale';

const MOST_PATHS = 6;
/** The chart ends after so many moments with an event, or so many points of one path. */
const MOST_MOMENTS = 45;
const MOST_POINTS = 1500;

/** How each part degraded in one history, over a row for each kind of event. */
export function historyFigures({ events, paths }: History, { units, seed }: Result): Figure[] {
  const drawn = paths.filter(({ points }) => points.length > 0).slice(0, MOST_PATHS);
  if (drawn.length === 0) return [];
  const whole = Math.max(...drawn.map(({ points }) => points[points.length - 1].time));
  const end = Math.min(
    ascending(events.map(({ time }) => time)).at(MOST_MOMENTS) ?? whole,
    ...drawn.map(({ points }) => points.at(MOST_POINTS)?.time ?? whole),
  );
  const x = axisFor(titled('Time', 'time', units), [end], { zero: true, tight: true });
  const panels = drawn.map(({ part, failureLevel, points }) => {
    const line = points.slice(0, MOST_POINTS + 1).map(({ time, level }) => ({ x: time, y: level }));
    const levels = [failureLevel, ...line.filter(({ x }) => x <= end).map(({ y }) => y)];
    const layers: Layer[] = [
      { kind: 'line', series: 3, solid: true, thin: true, name: 'Degradation', points: line },
      { kind: 'rule', series: 1, name: 'Failure level', y: failureLevel },
    ];
    const settings = { zero: true, few: true, whole: levels.every(Number.isInteger) };
    const y = axisFor(`${part}: level of degradation`, [...levels, 1.05 * failureLevel], settings);
    return { y, layers, height: drawn.length > 2 ? 100 : 150 };
  });
  const seen = events.filter(({ time }) => time <= end);
  const kinds = [...new Set(seen.map(({ kind }) => kind))].slice(0, MAX_SERIES);
  const rows = kinds.map((kind, series) => {
    const times = ascending(seen.filter((event) => event.kind === kind).map(({ time }) => time));
    return { name: inWords(kind), dots: times.map((x) => ({ x, series })) };
  });
  const caption = [
    `One of the many that could happen (seed ${seed}), and no forecast.`,
    end < whole ? 'Only its start is shown.' : '',
    paths.length > drawn.length
      ? `These are the first ${drawn.length} of ${paths.length} parts.`
      : '',
  ];
  return [
    {
      title: 'A simulated history under this plan',
      caption: caption.filter(Boolean).join(' '),
      wide: true,
      chart: responsive((width) =>
        stackedChart({ x, panels, width, rows: rows.length > 0 ? rows : [{ name: 'No event' }] }),
      ),
    },
  ];
}
