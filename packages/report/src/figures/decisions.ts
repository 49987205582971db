import { axisFor, type Figure, type Layer, rowChart, xyChart } from '@maintopt/charts';
import { appraised, count, figure } from '@maintopt/wording';
import { describer } from '../data/plan-keys';
import { type Slice, type SlicePoint, slicesOf } from '../data/slices';
import type { Subject } from '../data/subject';
import { inWords, metricAxis, titled } from '../scale';

/** The objective against each decision. The times of one sequence share a chart. */
export function decisionFigures(subject: Subject): Figure[] {
  const slices = slicesOf(subject);
  const names = [...new Set(slices.map(({ move }) => move.name))];
  const describe = describer(subject.problem.policy);
  return names.map((name) => {
    const group = slices.filter(({ move }) => move.name === name);
    const [{ move, path = name, histories }] = group;
    const { unit, description = '' } = describe(path);
    const each = move.index !== undefined;
    const label = inWords(path.includes('.') ? name : path);
    const flat =
      new Set(group.flatMap(({ points }) => points.map(({ objective }) => objective))).size === 1;
    const caption = [
      each
        ? 'Each curve moves one of them, up to halfway to its neighbours.'
        : description.replace(/[;,]? null: .*/, '.'),
      names.length > 1 || group.length > 1 ? 'The other decisions stay as planned.' : '',
      group.some(({ thinned }) => thinned)
        ? 'Time ran out, so there are fewer points than usual.'
        : '',
      flat ? 'Here it makes no difference.' : '',
      histories
        ? `Each point is simulated on the same ${count(histories, 'history', 'histories')}.`
        : '',
    ];
    const across = titled(each ? `${label}: time` : label, unit, subject.result.units);
    return {
      title: `${subject.metric.label} against ${each ? `the time of each of the ${label.toLowerCase()}` : `“${label}”`}`,
      caption: caption.filter(Boolean).join(' '),
      chart:
        move.kind === 'choice'
          ? choiceChart(subject, group[0])
          : curveChart(subject, group, across),
    };
  });
}

function choiceChart({ metric, result }: Subject, { points }: Slice) {
  return rowChart({
    x: metricAxis(
      metric,
      result.units,
      points.map(({ objective }) => objective),
      { zero: true },
    ),
    rows: points.map(({ shown, objective, own, feasible }) => ({
      name: String(shown) + (own ? ' (this plan)' : feasible ? '' : ' (breaks a constraint)'),
      value: figure(objective, metric),
      bars: [{ from: 0, to: objective, series: own ? 0 : 'muted' }],
    })),
  });
}

type Placed = SlicePoint & { readonly x: number; readonly y: number };

function curveChart(subject: Subject, slices: readonly Slice[], label: string) {
  const { metric, result } = subject;
  const curves = slices.map(({ points }) =>
    points.flatMap((point) =>
      typeof point.shown === 'number' ? { ...point, x: point.shown, y: point.objective } : [],
    ),
  );
  const gap = { x: NaN, y: NaN };
  const all = curves.flat();
  const joined = (kept: (point: Placed) => boolean) =>
    curves.flatMap((curve) => [...curve.map((point) => (kept(point) ? point : gap)), gap]);
  const own = all.filter((point) => point.own);
  const level = own.at(0)?.y ?? result.metrics[result.objective.metric];
  const [{ move, points: tried }] = slices;
  const never = move.own === Infinity || tried.some((point) => point.own && point.shown === null);
  const whole = all.every(({ x }) => Number.isInteger(x));
  const layers: Layer[] = [
    ...curves.map((curve, index): Layer => ({
      kind: 'band',
      name: index === 0 ? '95 % interval' : undefined,
      points: curve.flatMap(({ x, interval }) =>
        interval ? { x, low: interval[0], high: interval[1] } : [],
      ),
    })),
    {
      kind: 'line',
      series: 'muted',
      name: 'Breaks a constraint',
      points: all.every(({ feasible }) => feasible) ? [] : joined(() => true),
    },
    { kind: 'line', points: joined(({ feasible }) => feasible) },
    {
      kind: 'dots',
      radius: 2.5,
      points: move.kind === 'integer' ? all.filter(({ feasible }) => feasible) : [],
    },
    own.length > 0
      ? {
          kind: 'dots',
          series: 1,
          radius: own.length > 12 ? 2.5 : 4.5,
          name: 'This plan',
          points: own,
        }
      : {
          kind: 'rule',
          series: 1,
          y: level,
          name: `This plan${never ? ': never' : ''} (${appraised(result, result.objective.metric, metric)})`,
        },
  ];
  const near = nearby(all, level);
  return xyChart({
    x: axisFor(
      label,
      near.map(({ x }) => x),
      { whole },
    ),
    y: metricAxis(metric, result.units, [
      level,
      ...near.flatMap(({ y, interval = [] }) => [y, ...interval]),
    ]),
    layers,
  });
}

/** A cost rate grows without end as an interval shrinks, which would flatten the part that matters. */
function nearby(points: readonly Placed[], level: number): Placed[] {
  const distances = points.map(({ y }) => Math.abs(y - level)).sort((a, b) => a - b);
  const reach = Math.max(Math.abs(level), distances[distances.length >> 1]);
  return points.filter(({ y }) => Math.abs(y - level) <= reach);
}
