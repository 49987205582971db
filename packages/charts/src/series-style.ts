import { type Html, html } from './html';

/** Okabe and Ito's colours for colour-blind readers, with grey for their faint yellow. */
const STYLES = [
  { colour: '#0072b2', dash: 'none' },
  { colour: '#d55e00', dash: '7 3' },
  { colour: '#009e73', dash: '2 2' },
  { colour: '#000000', dash: '9 3 2 3' },
  { colour: '#e69f00', dash: '13 3' },
  { colour: '#cc79a7', dash: '4 4' },
  { colour: '#56b4e9', dash: '7 2 2 2 2 2' },
  { colour: '#777777', dash: '2 5' },
];

/** The most series that one chart can keep apart. */
export const MAX_SERIES = STYLES.length;

/** Each series has its own dashes too, for grey print and for lines that coincide. */
export function seriesStyle(index: number): { colour: string; dash: string } {
  if (index >= MAX_SERIES) throw new RangeError(`A chart takes at most ${MAX_SERIES} series.`);
  return STYLES[index];
}

/** The key to every line chart whose series come in this order. */
export function legend(names: readonly string[]): Html {
  const entries = names.map((name, index) => {
    const { colour, dash } = seriesStyle(index);
    const line = html`<path d="M0 5h36" stroke="${colour}" stroke-dasharray="${dash}" />`;
    const swatch = html`<svg width="36" height="10" stroke-width="2.5" aria-hidden="true">
      ${line}
    </svg>`;
    return html`<li>${swatch}${name}</li>`;
  });
  return html`<ul class="legend">
    ${entries}
  </ul>`;
}
