import { type Axis, objectiveCell, type StudyPoint, type Sweep } from '@maintopt/analysis';
import {
  axisFor,
  type Figure,
  gridChart,
  type Layer,
  MAX_SERIES,
  responsive,
  rowChart,
  xyChart,
} from '@maintopt/charts';
import { count, distinctDigits, figure, heading, type Measure, quantity } from '@maintopt/wording';
import { inWords, metricAxis, titled } from '../scale';
import { across, type Curve, curveLayers, type CurvePoint, heights } from './curves';
import { bestOf, groupsOf, isNumeric, nameOf, objectiveOf, variedAxis } from './points';

const MOST_ROWS = 30;
const MOST_DECISIONS = 4;
/** The most dots of one cloud. */
const MOST_DOTS = 1500;

/** The unit of a key of the plans. */
type UnitOfKey = (key: string) => Measure['unit'] | undefined;

export function sweepFigures(study: Sweep, unitOfKey: UnitOfKey): Figure[] {
  if (study.points.every((point) => Number.isNaN(bestOf(point)))) return [];
  const numeric = study.axes.filter(isNumeric).sort((a, b) => b.values.length - a.values.length);
  const along = numeric.find(({ limits }) => limits) ?? numeric.at(0);
  const groups = groupsOf(
    study.points,
    study.axes.filter((axis) => axis !== along),
  );
  const lines =
    along && groups.length <= MAX_SERIES ? lineFigures(study, along, groups, unitOfKey) : [];
  if (study.axes.length === 2) return [...lines, gridFigure(study)];
  if (lines.length > 0) return lines;
  return numeric.length > 0 ? numeric.map((axis) => cloudFigure(study, axis)) : [rowFigure(study)];
}

export function sweepLead(study: Sweep): string {
  const values = study.points.map(bestOf).filter((value) => !Number.isNaN(value));
  if (values.length === 0) return 'No point has a plan that meets the constraints.';
  const metric = objectiveOf(study);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const range = `${low === high ? 'is' : `runs from ${figure(low, metric)} to`} ${quantity(high, metric, study.units)}`;
  const missing = study.points.length - values.length;
  const gaps = missing > 0 ? ` No feasible plan was found at ${missing} of them.` : '';
  return `Over ${count(study.points.length, 'point')}, the best plan's "${metric.label}" ${range}.${gaps}`;
}

type Groups = readonly { readonly name: string; readonly members: readonly StudyPoint[] }[];

function lineFigures(study: Sweep, along: Axis, groups: Groups, unitOfKey: UnitOfKey): Figure[] {
  const { units, objective } = study;
  const metric = objectiveOf(study);
  const alone = groups.length === 1;
  const curvesOf = (read: (point: StudyPoint) => Partial<CurvePoint>, name?: string): Curve[] =>
    groups.map((group) => ({
      name: alone ? name : group.name,
      points: group.members.map((point) => ({
        x: point.values[along.path] as number,
        y: NaN,
        ...read(point),
      })),
    }));
  const x = variedAxis(along, study, along.values as number[]);
  const chart = (measure: Measure, curves: readonly Curve[], settings = {}) =>
    xyChart({
      x,
      y: metricAxis(measure, units, heights(curves), settings),
      layers: curveLayers(curves),
    });
  const best = (point: StudyPoint) => ({
    y: bestOf(point),
    interval: point.best?.intervals?.[objective.metric],
  });
  const kept = curvesOf(
    ({ kept }) => (kept?.status === 'feasible' ? { y: kept.objective } : {}),
    "Today's plan, where it is feasible",
  );
  const regrets = curvesOf(({ kept }) => ({
    y: kept?.regret ?? NaN,
    interval: kept?.regretInterval,
  }));
  const whiskers = study.base.best.intervals ? ' Whiskers span the 95 % interval.' : '';
  return [
    ...(along.limits === undefined
      ? []
      : [frontierFigure(study, along.limits, (read) => curvesOf(read, 'Best plan under a limit'))]),
    {
      title: `${metric.label} against ${along.label}`,
      caption: `The best plan is chosen afresh at each point. Where none is feasible, there is a gap.${whiskers}`,
      chart: chart(metric, [...curvesOf(best, 'Best plan'), ...(alone ? kept : [])]),
    },
    ...(heights(regrets).some((regret) => regret > 0)
      ? [
          {
            title: "The regret of keeping today's plan",
            caption: `How much worse it is than the best plan, where it is feasible.${whiskers}`,
            chart: chart({ ...metric, label: 'Regret' }, regrets, { zero: true }),
          },
        ]
      : []),
    ...Object.keys(Object(study.base.best.plan) as object)
      .map((key) => ({ key, curves: curvesOf((point) => ({ y: decisionOf(point, key) })) }))
      .filter(({ curves }) => new Set(heights(curves)).size > 1)
      .slice(0, MOST_DECISIONS)
      .map(({ key, curves }) => {
        const values = heights(curves);
        const whole = values.every(Number.isInteger);
        const label = titled(inWords(key), unitOfKey(key), units);
        return {
          title: `How the best plan changes: ${inWords(key).toLowerCase()}`,
          caption:
            values.length < across(curves).length ? 'A gap means never, or no feasible plan.' : '',
          chart: xyChart({ x, y: axisFor(label, values, { whole }), layers: curveLayers(curves) }),
        };
      }),
  ];
}

/** A number of the best plan, or the length of one of its lists. */
function decisionOf(point: StudyPoint, key: string): number {
  if (Number.isNaN(bestOf(point))) return NaN;
  const value = (Object(point.best?.plan) as Record<string, unknown>)[key];
  return Array.isArray(value) ? value.length : typeof value === 'number' ? value : NaN;
}

function frontierFigure(
  study: Sweep,
  limited: string,
  curvesOf: (read: (point: StudyPoint) => CurvePoint) => Curve[],
): Figure {
  const { metrics, objective, units, base } = study;
  const curves = curvesOf((point) => ({
    x: Number.isNaN(bestOf(point)) ? NaN : (point.best?.metrics[limited] ?? NaN),
    y: bestOf(point),
    interval: point.best?.intervals?.[objective.metric],
  }));
  const today = base.kept?.metrics;
  const marks = today ? [{ x: today[limited], y: today[objective.metric] }] : [];
  const mark: Layer = {
    kind: 'dots',
    series: 3,
    hollow: true,
    radius: 4.5,
    name: "Today's plan",
    points: marks,
  };
  return {
    title: `The frontier: ${objectiveOf(study).label.toLowerCase()} against “${metrics[limited].label}”`,
    caption: 'Each dot is the best plan under one limit, placed by what it achieves.',
    chart: xyChart({
      x: metricAxis(metrics[limited], units, [...across(curves), ...marks.map(({ x }) => x)]),
      y: metricAxis(objectiveOf(study), units, [...heights(curves), ...marks.map(({ y }) => y)]),
      layers: [...curveLayers(curves), mark],
    }),
  };
}

function gridFigure(study: Sweep): Figure {
  const metric = objectiveOf(study);
  const [y, x] = study.axes.map((axis) => ({
    ...axis,
    values: isNumeric(axis) ? (axis.values as number[]).toSorted((a, b) => a - b) : axis.values,
  }));
  const side = ({ label, unit, values }: Axis) => ({
    label: titled(label, unit, study.units),
    names: values.map(String),
  });
  const placeOf = ({ values, path }: Axis, point: StudyPoint) => values.indexOf(point.values[path]);
  const cells = study.points.map((point) => ({
    x: placeOf(x, point),
    y: placeOf(y, point),
    value: bestOf(point),
  }));
  const values = cells.map(({ value }) => value).filter(Number.isFinite);
  const digits = Math.min(7, distinctDigits([Math.min(...values), Math.max(...values)]));
  const format = (value: number) => figure(value, metric, digits);
  return {
    title: `${heading(metric, study.units)} of the best plan, over the grid`,
    caption: 'Darker is higher. A blank cell has no feasible plan.',
    wide: true,
    chart: responsive((width) => gridChart({ x: side(x), y: side(y), cells, format, width })),
  };
}

function cloudFigure(study: Sweep, axis: Axis): Figure {
  const metric = objectiveOf(study);
  // Steps of the golden ratio thin a grid without falling into step with any of its axes.
  const kept = study.points.filter(
    (_, index) => (index * 0.6180339887) % 1 < MOST_DOTS / study.points.length,
  );
  const points = kept.map((point) => ({ x: point.values[axis.path] as number, y: bestOf(point) }));
  const part =
    kept.length < study.points.length
      ? ` These are ${kept.length} of the ${study.points.length}.`
      : '';
  return {
    title: `${metric.label} against ${axis.label}`,
    caption: `Each dot is the best plan at one point of the grid.${part}`,
    chart: xyChart({
      x: variedAxis(axis, study, axis.values as number[]),
      y: metricAxis(
        metric,
        study.units,
        points.map(({ y }) => y),
      ),
      layers: [{ kind: 'dots', hollow: true, radius: 2.5, points }],
    }),
  };
}

function rowFigure(study: Sweep): Figure {
  const metric = objectiveOf(study);
  const shown = study.points.slice(0, MOST_ROWS);
  const keptOf = ({ kept }: StudyPoint) =>
    kept?.status === 'feasible' ? (kept.objective ?? NaN) : NaN;
  const rows = shown.map((point) => ({
    name: nameOf(study.axes, point.values),
    value: objectiveCell(study, point),
    bars: [{ from: 0, to: bestOf(point), series: 0 }],
    dots: [{ x: keptOf(point), series: 1 }],
  }));
  const x = metricAxis(metric, study.units, [...shown.map(bestOf), ...shown.map(keptOf)], {
    zero: true,
  });
  const keys = [
    { name: 'Best plan', series: 0, mark: 'block' },
    { name: "Today's plan, where it is feasible", series: 1, mark: 'dot' },
  ] as const;
  return {
    title: `${metric.label} at each point`,
    caption: shown.length < study.points.length ? `These are the first ${MOST_ROWS}.` : '',
    wide: true,
    chart: responsive((width) => rowChart({ x, rows, keys, width })),
  };
}
