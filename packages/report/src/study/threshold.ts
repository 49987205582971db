import type { Threshold, ThresholdStudy } from '@maintopt/analysis';
import { type Figure, type Layer, MAX_SERIES, rowChart, xyChart } from '@maintopt/charts';
import { formatNumber } from '@maintopt/core';
import { quantity } from '@maintopt/wording';
import { metricAxis } from '../scale';
import { curveLayers, heights } from './curves';
import { bestOf, groupsOf, isNumeric, nameOf, variedAxis } from './points';

const MOST_ROWS = 30;

export function thresholdFigures(study: ThresholdStudy): Figure[] {
  if (study.thresholds.length === 0) return [];
  return [...(study.axes.length > 0 ? [answersFigure(study)] : []), searchFigure(study)];
}

export function thresholdLead(study: ThresholdStudy): string {
  const { thresholds, axes, find, searched } = study;
  if (axes.length === 0) return thresholds.at(0)?.sentences[0] ?? 'The search was interrupted.';
  const values = thresholds.flatMap(({ value }) => value ?? []);
  const rule = `the best plan has ${requirementOf(study)}`;
  if (values.length === 0) return `No value of ${searched.label} was found at which ${rule}.`;
  const ends = new Set([Math.min(...values), Math.max(...values)].map((end) => formatNumber(end)));
  const none = thresholds.length - values.length;
  const open = thresholds.filter(({ outcome }) => outcome === 'end').length;
  if (open === thresholds.length)
    return `In every case ${rule} to the end of the range of ${searched.label}.`;
  return [
    `The ${find} ${searched.label} at which ${rule} ${ends.size > 1 ? 'runs from' : 'is'} ${[...ends].join(' to ')}.`,
    ...(open > 0
      ? [`In ${open} of ${thresholds.length} cases that is only where the range ends.`]
      : []),
    ...(none > 0 ? [`In ${none} of ${thresholds.length} cases none was found.`] : []),
  ].join(' ');
}

function requirementOf({
  requirement: { metric, bound, limit },
  metrics,
  units,
}: ThresholdStudy): string {
  return `"${metrics[metric].label}" ${bound === 'max' ? 'at most' : 'at least'} ${quantity(limit, metrics[metric], units)}`;
}

/** The metric along each search, and where it crosses the limit. */
function searchFigure(study: ThresholdStudy): Figure {
  const { requirement, searched, axes, metrics, units } = study;
  const shown = study.thresholds.slice(0, MAX_SERIES);
  const curves = shown.map(({ values, points }) => ({
    name: nameOf(axes, values) || 'Best plan',
    points: points
      .filter(({ role }) => role !== 'step')
      .map((point) => ({
        x: point.value,
        y: Number.isNaN(bestOf(point)) ? NaN : (point.best?.metrics[requirement.metric] ?? NaN),
        interval: point.best?.intervals?.[requirement.metric],
      })),
  }));
  const answer = axes.length === 0 && shown[0].outcome === 'found' ? shown[0].value : null;
  const rules: Layer[] = [
    {
      kind: 'rule',
      series: 'muted',
      y: requirement.limit,
      name: `Required: ${requirementOf(study)}`,
    },
  ];
  if (answer !== null)
    rules.push({ kind: 'rule', series: 1, x: answer, name: `The answer: ${formatNumber(answer)}` });
  const part =
    shown.length < study.thresholds.length ? ` These are the first ${MAX_SERIES} searches.` : '';
  return {
    title: `${metrics[requirement.metric].label} of the best plan against ${searched.label}`,
    caption: `The plan is chosen afresh at each point, so the line jumps where the plan changes.${part}`,
    chart: xyChart({
      x: variedAxis(searched, study, [
        searched.from,
        (searched.from + searched.to) / 2,
        searched.to,
      ]),
      y: metricAxis(metrics[requirement.metric], units, [requirement.limit, ...heights(curves)]),
      layers: [...rules, ...curveLayers(curves)],
    }),
  };
}

/** The answer under each combination of the other values. */
function answersFigure(study: ThresholdStudy): Figure {
  const { thresholds, axes, searched, find } = study;
  const title = `The ${find} ${searched.label} that meets the requirement`;
  const range = variedAxis(searched, study, [
    searched.from,
    (searched.from + searched.to) / 2,
    searched.to,
  ]);
  const along = axes
    .filter(isNumeric)
    .sort((a, b) => b.values.length - a.values.length)
    .at(0);
  const groups = groupsOf(
    thresholds,
    axes.filter((axis) => axis !== along),
  );
  if (!along || groups.length > MAX_SERIES) {
    const rows = thresholds.slice(0, MOST_ROWS).map(({ values, value, outcome }) => ({
      name: nameOf(axes, values),
      value:
        value === null ? 'none' : formatNumber(value) + (outcome === 'end' ? ' or beyond' : ''),
      dots: [{ x: value ?? NaN, series: 0, hollow: outcome === 'end' }],
    }));
    const caption = rows.length < thresholds.length ? `These are the first ${MOST_ROWS}.` : '';
    return { title, caption, chart: rowChart({ x: range, rows }) };
  }
  const placed = ({ values, value, undecided }: Threshold) => ({
    x: values[along.path] as number,
    y: value ?? NaN,
    interval: undecided,
  });
  const curves = groups.map(({ name, members }) => ({
    name: name || undefined,
    points: members.map(placed),
  }));
  const open = thresholds.filter(({ outcome }) => outcome === 'end').map(placed);
  return {
    title,
    caption: 'Where no value meets it, there is a gap.',
    chart: xyChart({
      x: variedAxis(along, study, along.values as number[]),
      y: range,
      layers: [
        ...curveLayers(curves),
        {
          kind: 'dots',
          series: 'muted',
          hollow: true,
          radius: 5,
          name: 'Still met at the end of the range',
          points: open,
        },
      ],
    }),
  };
}
