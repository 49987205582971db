import { type Html, html } from './html';
import { type Series, seriesStyle } from './series-style';
import { pathOf } from './shapes';

export interface Key {
  readonly name: string;
  readonly series: Series;
  readonly mark: 'line' | 'dot' | 'ring' | 'shade' | 'block';
}

/** How strongly the area of a band, and that of a bar, is coloured. */
export const OPACITY = { shade: 0.2, block: 0.8 };

/** The key to every line chart whose series come in this order. */
export function legend(names: readonly string[]): Html {
  return legendOf(names.map((name, series) => ({ name, series, mark: 'line' })));
}

export function legendOf(keys: readonly Key[]): Html {
  if (keys.length === 0) return html``;
  const entries = keys.map((key) => html`<li>${swatch(key)}<span>${key.name}</span></li>`);
  // prettier-ignore
  return html`<ul class="legend">${entries}</ul>`;
}

// prettier-ignore
function swatch({ series, mark }: Key): Html {
  const { colour, dash, shape } = seriesStyle(series);
  const width = mark === 'line' ? 36 : 14;
  const drawing =
    mark === 'line'
      ? html`<path d="M0 6h36" stroke="${colour}" stroke-width="2.5" stroke-dasharray="${dash}"/>`
      : mark === 'dot' || mark === 'ring'
        ? html`<path transform="translate(7 6)" d="${pathOf(shape, 4)}" stroke="${colour}" fill="${mark === 'dot' ? colour : 'none'}"/>`
        : html`<rect width="14" height="12" fill="${colour}" fill-opacity="${OPACITY[mark]}"/>`;
  return html`<svg width="${width}" height="12" aria-hidden="true">${drawing}</svg>`;
}
