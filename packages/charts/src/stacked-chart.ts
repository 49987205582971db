import type { Axis } from './axis';
import { WIDTH } from './draw';
import { type Html, html } from './html';
import { keyOf } from './layers';
import { legendOf } from './legend';
import { type Row, rowChart } from './row-chart';
import { framed, panel, type XYChart } from './xy-chart';

export interface StackedChart {
  readonly x: Axis;
  /** At least one. The legend is that of the first. */
  readonly panels: readonly Omit<XYChart, 'x' | 'width'>[];
  readonly rows: readonly Row[];
  readonly width?: number;
}

/** Charts above one another, and then rows, all on one level axis. */
export function stackedChart({ x, panels, rows, width = WIDTH }: StackedChart): Html {
  const frames = panels.map(({ y }) => framed(x, y, width));
  const margins = {
    marginLeft: Math.max(...frames.map(({ marginLeft }) => marginLeft)),
    marginRight: frames[0].marginRight,
  };
  const above = panels.map((each) => panel({ ...each, x, width }, margins));
  return html`${above}${rowChart({ x, rows, width, margins })}${legendOf(panels[0].layers.flatMap(keyOf))}`;
}
