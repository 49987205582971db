import { type Html, html } from './html';
import { type Series, seriesStyle } from './series-style';
import { pathOf } from './shapes';

export interface Key {
  readonly name: string;
  readonly series: Series;
  readonly mark: 'line' | 'dot' | 'ring' | 'shade' | 'block';
  readonly solid?: boolean;
}

/** How strongly the area of a band, and that of a bar, is coloured. */
export const OPACITY = { shade: 0.2, block: 0.8 };

/** The key to every line chart whose series come in this order. */
export function legend(names: readonly string[]): Html {
  return legendOf(names.map((name, series) => ({ name, series, mark: 'line' })));
}

export function legendOf(keys: readonly Key[]): Html {
  return list(keys.map((key) => entry(key.name, drawingOf(key), key.mark === 'line' ? 36 : 14)));
}

export function swatchLegend(keys: readonly { name: string; colour: string }[]): Html {
  return list(keys.map(({ name, colour }) => entry(name, block(colour, 1), 14)));
}

// prettier-ignore
const list = (entries: readonly Html[]) =>
  entries.length > 0 ? html`<ul class="legend">${entries}</ul>` : html``;

// prettier-ignore
const entry = (name: string, drawing: Html, width: number) =>
  html`<li><svg width="${width}" height="12" aria-hidden="true">${drawing}</svg><span>${name}</span></li>`;

const block = (colour: string, opacity: number) =>
  html`<rect width="14" height="12" fill="${colour}" fill-opacity="${opacity}" />`;

// prettier-ignore
function drawingOf({ series, mark, solid }: Key): Html {
  const { colour, dash, shape } = seriesStyle(series);
  if (mark === 'shade' || mark === 'block') return block(colour, OPACITY[mark]);
  if (mark === 'line') {
    return html`<path d="M0 6h36" stroke="${colour}" stroke-width="2.5" stroke-dasharray="${solid ? 'none' : dash}"/>`;
  }
  const fill = mark === 'dot' ? colour : 'none';
  return html`<path transform="translate(7 6)" d="${pathOf(shape, 4)}" stroke="${colour}" fill="${fill}"/>`;
}
