import { dot, ruleY, text } from '@observablehq/plot';
import { type Axis, scaleOf } from './axis';
import { draw } from './draw';
import type { Html } from './html';

export interface DotChart {
  readonly x: Axis;
  readonly rows: readonly { readonly name: string; readonly value: number }[];
}

const ROW_HEIGHT = 34;
/** The room for a label, in ems. */
const LABEL = { lineWidth: 26, textOverflow: 'ellipsis-middle' } as const;

/** A value for each name, from the top down. Names stand above their rows, so long ones fit. */
export function dotChart({ x, rows }: DotChart): Html {
  const placed = rows.map(({ name, value }, row) => ({
    row,
    value,
    label: `${name.replace(/\s+/g, ' ')}: ${x.format(value)}`,
  }));
  return draw(x.label, {
    height: 50 + ROW_HEIGHT * rows.length,
    marginTop: 8,
    marginRight: 24,
    marginBottom: 42,
    marginLeft: 12,
    x: { ...scaleOf(x), grid: false },
    y: { axis: null, domain: [rows.length - 0.6, -0.6] },
    marks: [
      ruleY(placed, { y: 'row', stroke: '#bbb' }),
      text(placed, { y: 'row', text: 'label', frameAnchor: 'left', dy: -13, ...LABEL }),
      dot(placed, { x: 'value', y: 'row', fill: '#1a1a1a', r: 4.5 }),
    ],
  });
}
