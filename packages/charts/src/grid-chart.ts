import { cell, text } from '@observablehq/plot';
import { CHARACTER, draw, shortened, WIDTH } from './draw';
import { type Html, html } from './html';
import { swatchLegend } from './legend';

export interface GridSide {
  readonly label: string;
  readonly names: readonly string[];
}

export interface GridChart {
  readonly x: GridSide;
  readonly y: GridSide;
  /** By their places in `names`. A cell without a finite value stays blank. */
  readonly cells: readonly { readonly x: number; readonly y: number; readonly value: number }[];
  readonly format: (value: number) => string;
  readonly width?: number;
}

/** Ordered by lightness, so they need no colour vision. */
const SHADES = ['#e6f0f8', '#b0d0e8', '#6aaad4', '#1f6fae', '#0a3760'];
const DARK_FROM = 3;
const LONGEST_NAME = 12;

/** A value for each pair of names, as a shade, and as a figure where the cells have room. */
export function gridChart({ x, y, cells, format, width = WIDTH }: GridChart): Html {
  const known = cells.filter(({ value }) => Number.isFinite(value));
  const values = known.map(({ value }) => value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const count = format(low) === format(high) ? 1 : SHADES.length;
  const edge = (index: number) => low + ((high - low) * index) / count;
  const shaded = known.map((each) => {
    const shade = Math.min(count - 1, Math.floor((count * (each.value - low)) / (high - low)) || 0);
    return { ...each, shade, text: format(each.value) };
  });
  type Shaded = (typeof shaded)[number];

  const room = ({ names }: GridSide) =>
    CHARACTER * Math.min(LONGEST_NAME, Math.max(...names.map(({ length }) => length)));
  const marginLeft = room(y) + 14;
  const marginRight = Math.max(8, room(x) / 2 - (width - marginLeft) / x.names.length / 2 + 8);
  const cellWidth = (width - marginLeft - marginRight) / x.names.length;
  const cellHeight = Math.min(32, 360 / y.names.length);
  const fits =
    cellHeight >= 15 && shaded.every(({ text }) => (CHARACTER - 0.5) * text.length < cellWidth);
  const side = ({ label, names }: GridSide, stride: number) => ({
    type: 'band' as const,
    label: shortened(label, width / CHARACTER),
    domain: names.map((_, index) => index),
    ticks: names.flatMap((_, index) => (index % Math.ceil(stride) === 0 ? index : [])),
    tickFormat: (index: number) => shortened(names[index], LONGEST_NAME),
    padding: cellHeight >= 15 ? 0.04 : 0,
    round: false,
  });
  const drawing = draw(`A grid of ${y.label} against ${x.label}`, {
    width,
    height: 68 + cellHeight * y.names.length,
    marginTop: 26,
    marginBottom: 42,
    marginLeft,
    marginRight,
    x: side(x, (room(x) + 8) / cellWidth),
    y: { ...side(y, 16 / cellHeight), reverse: true, labelAnchor: 'top' },
    color: { type: 'identity' },
    marks: [
      cell(shaded, { x: 'x', y: 'y', fill: ({ shade }: Shaded) => SHADES[shade] }),
      text(fits ? shaded : [], {
        x: 'x',
        y: 'y',
        text: 'text',
        fill: ({ shade }: Shaded) => (shade < DARK_FROM ? '#000' : '#fff'),
      }),
    ],
  });
  const keys = SHADES.slice(0, count).map((colour, index) => ({
    colour,
    name: count > 1 ? `${format(edge(index))} to ${format(edge(index + 1))}` : format(low),
  }));
  return html`${drawing}${swatchLegend(keys)}`;
}
