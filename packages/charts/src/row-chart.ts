import { dot, type Markish, rect, ruleX, ruleY, text } from '@observablehq/plot';
import type { Axis } from './axis';
import { CHARACTER, draw, shortened, WIDTH } from './draw';
import { type Html, html } from './html';
import { holds } from './layers';
import { type Key, legendOf, OPACITY } from './legend';
import { type Series, seriesStyle } from './series-style';
import { symbolOf } from './shapes';
import { framed, type Margins } from './xy-chart';

export interface Row {
  readonly name: string;
  /** Follows the name, and is never cut. */
  readonly value?: string;
  /** They share the row's height, from the top down. */
  readonly bars?: readonly {
    readonly from: number;
    readonly to: number;
    readonly series: Series;
    readonly faint?: boolean;
    readonly tipped?: boolean;
  }[];
  readonly dots?: readonly {
    readonly x: number;
    readonly series: Series;
    readonly hollow?: boolean;
  }[];
  readonly whisker?: readonly [number, number];
}

export interface RowChart {
  readonly x: Axis;
  readonly rows: readonly Row[];
  /** A line across all rows. */
  readonly rule?: number;
  readonly keys?: readonly Key[];
  readonly width?: number;
  readonly margins?: Margins;
}

const ROW_HEIGHT = 38;
/** Half the height of a row's bars, as a share of the row. */
const HALF = 0.2;

/** Bars and dots for each name, from the top down. Names stand above their rows, so long ones fit. */
export function rowChart({ x, rows, rule, keys = [], width = WIDTH, margins }: RowChart): Html {
  const frame = { ...framed(x, undefined, width), ...margins };
  const room = (width - frame.marginLeft - 4) / (CHARACTER - 0.5);
  const labels = rows.map(({ name, value }, y) => ({
    y,
    text: value
      ? `${shortened(name, Math.max(12, room - value.length - 2))}: ${value}`
      : shortened(name, room),
  }));
  const whiskers = rows.flatMap(({ whisker }, y) =>
    whisker?.every((end) => holds(x, end)) ? { y, low: whisker[0], high: whisker[1] } : [],
  );
  const drawing = draw(`${x.label}, for each of ${rows.length} rows`, {
    ...frame,
    height: 4 + frame.marginBottom + ROW_HEIGHT * rows.length,
    marginTop: 4,
    x: { ...frame.x, grid: false },
    y: { axis: null, domain: [rows.length - 0.65, -0.65] },
    marks: [
      ruleY(labels, { y: 'y', stroke: '#ccc' }),
      barMarks(rows, x),
      rule === undefined
        ? []
        : ruleX(labels, {
            x: rule,
            y1: ({ y }: { y: number }) => y - 0.26,
            y2: ({ y }: { y: number }) => y + 0.35,
            stroke: '#1a1a1a',
          }),
      ruleY(whiskers, { y: 'y', x1: 'low', x2: 'high', stroke: '#1a1a1a', strokeWidth: 2 }),
      dotMarks(rows, x),
      text(labels, { y: 'y', text: 'text', frameAnchor: 'left', dy: -16 }),
    ],
  });
  return html`${drawing}${legendOf(keys)}`;
}

const barsOf = (rows: readonly Row[], x: Axis) =>
  rows.flatMap(({ bars = [] }, row) =>
    bars
      .map((bar, index) => {
        const edge = (at: number) => row - HALF + (2 * HALF * at) / bars.length;
        return { ...bar, top: edge(index), bottom: edge(index + 1) };
      })
      .filter(({ from, to }) => holds(x, from) && holds(x, to)),
  );

function barMarks(rows: readonly Row[], x: Axis): Markish {
  return barsOf(rows, x).map((bar) =>
    rect([bar], {
      x1: 'from',
      x2: 'to',
      y1: 'top',
      y2: 'bottom',
      fill: seriesStyle(bar.series).colour,
      fillOpacity: bar.faint ? 2 * OPACITY.shade : OPACITY.block,
    }),
  );
}

function dotMarks(rows: readonly Row[], x: Axis): Markish {
  const tips = barsOf(rows, x).flatMap(({ to, series, tipped, top, bottom }) =>
    tipped ? { x: to, y: (top + bottom) / 2, series, hollow: false } : [],
  );
  const dots = rows.flatMap(({ dots = [] }, y) =>
    dots.filter((each) => holds(x, each.x)).map((each) => ({ hollow: false, ...each, y })),
  );
  const groups = new Map<string, typeof dots>();
  for (const each of [...tips, ...dots]) {
    const key = `${each.series} ${each.hollow}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(each);
  }
  return [...groups.values()].map((group) => {
    const { colour, shape } = seriesStyle(group[0].series);
    const [fill, stroke] = group[0].hollow ? ['#fff', colour] : [colour, '#fff'];
    const r = dots.length > 30 && rows.every(({ bars }) => !bars?.length) ? 3 : 4.5;
    return dot(group, {
      x: 'x',
      y: 'y',
      r,
      symbol: symbolOf(shape),
      fill,
      stroke,
      strokeWidth: group[0].hollow ? 1.5 : 0.7,
    });
  });
}
