import { WIDTH } from './draw';
import { type Content, Html, html } from './html';
import { prose } from './prose';

const ROOMY = 820;

/** All that a chart needs, in any page. It stands in an element of the class `chart`. */
export const CHART_STYLE = `
.chart { container-type: inline-size; color: #1a1a1a; background: #fff; }
.chart .plot { display: block; width: 100%; max-width: 530px; height: auto; }
.chart .roomy { display: none; }
.chart .roomy .plot { max-width: none; }
@container (min-width: 620px) {
  .chart .roomy { display: block; }
  .chart .narrow { display: none; }
}
.legend { display: flex; flex-wrap: wrap; gap: 2px 18px; margin: 0; padding: 6px 0;
  list-style: none; font-size: 0.85rem; background: #fff; overflow-wrap: anywhere; }
.legend li { display: flex; align-items: baseline; gap: 6px; }
.legend svg { flex: none; overflow: visible; }`;

/** All that a page's content needs, in a document or in a shadow root. */
export const PAGE_STYLE = `${CHART_STYLE}
body, :host { color: #1a1a1a; background: #fff; font: 15px/1.45 system-ui, sans-serif;
  overflow-wrap: anywhere; }
body { margin: 0 auto; padding: 16px; max-width: 1080px; }
h1 { font-size: 1.6rem; margin: 0.5em 0; }
h2 { font-size: 1.2rem; margin: 1.8em 0 0.5em; border-bottom: 1px solid #ccc; }
h3 { font-size: 1rem; margin: 1.4em 0 0.3em; }
p, .points { max-width: 75ch; }
.points { padding-left: 1.2em; }
.lead { font-size: 1.25rem; font-weight: 600; margin: 0.6em 0; }
.alert { border: 1px solid #d55e00; border-left-width: 6px; padding: 0 12px; margin: 12px 0;
  break-inside: avoid; }
pre { padding: 8px 12px; border: 1px solid #ddd; background: #f7f7f7; font-size: 0.82rem;
  white-space: pre-wrap; }
.figures { display: grid; gap: 20px 28px; margin: 16px 0;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 320px), 1fr)); }
.figures.large { grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)); }
:host .figures.large { grid-template-columns: repeat(auto-fill, minmax(min(100%, 340px), 1fr)); }
figure { margin: 0; max-width: 530px; display: grid; grid-row: span 2; grid-template-rows: subgrid;
  row-gap: 4px; break-inside: avoid; }
figcaption { font-size: 0.9rem; }
figcaption b { display: block; }
figure.wide { grid-column: 1 / -1; max-width: none; }
.table { overflow-x: auto; margin: 12px 0; }
table { border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 8px; text-align: left; vertical-align: top; border-bottom: 1px solid #e3e3e3; }
th { border-color: #888; vertical-align: bottom; overflow-wrap: normal; }
td { min-width: 7em; }
td.long { min-width: 16em; }
table:has(.long) td { overflow-wrap: break-word; }
td.part { padding-left: 1.6em; }
.number { min-width: 0; text-align: right; }
td.number { white-space: nowrap; }
@media (max-width: 500px) {
  table { font-size: 0.75rem; }
  th, td { padding: 3px 4px; }
  .number .margin { display: block; }
}
@media screen and (min-width: 700px) { section > .legend { position: sticky; top: 0; } }
@page { margin: 15mm; }
@media print {
  body { padding: 0; max-width: none; font-size: 10pt; }
  h2, h3, section > .legend { break-after: avoid; }
  tr, .table:not(:has(tr:nth-child(21))) { break-inside: avoid; }
  td.long { min-width: 0; }
  th { overflow-wrap: anywhere; }
  table, figcaption, .legend { font-size: 8.5pt; }
  .table { overflow: visible; }
  .figures, .figures.large { grid-template-columns: 1fr 1fr; }
}`;

/** A whole document. Its content security policy forbids scripts and every request. */
export function page(title: string, body: Content): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <style>
          ${new Html(PAGE_STYLE)}
        </style>
      </head>
      <body>
        <main>
          <h1>${title}</h1>
          ${body}
        </main>
      </body>
    </html>`.markup;
}

export const fragment = (content: Content): string => html`${content}`.markup;

export function section(title: string, ...body: Content[]): Html {
  return html`<section>
    <h2>${title}</h2>
    ${body}
  </section>`;
}

export const paragraph = (text: string): Html => html`<p>${text}</p>`;

/** The one sentence that a reader must not miss. */
export const lead = (text: string): Html => html`<p class="lead">${prose(text)}</p>`;

export const subheading = (text: string): Html => html`<h3>${text}</h3>`;

/** Text whose lines and spaces matter. */
export const code = (text: string): Html => html`<pre><code>${text}</code></pre>`;

export function bullets(texts: readonly string[]): Content {
  const items = texts.map((text) => html`<li>${prose(text)}</li>`);
  return texts.length > 0
    ? html`<ul class="points">
        ${items}
      </ul>`
    : [];
}

/** Reasons for doubt, in a box; nothing if there are none. */
export function alerts(texts: readonly string[]): Content {
  return texts.length > 0 ? html`<div class="alert">${texts.map(paragraph)}</div>` : [];
}

/** A chart drawn twice, of which the page shows the one that suits its width. */
export function responsive(chart: (width: number) => Html): Html {
  return html`<div class="narrow">${chart(WIDTH)}</div>
    <div class="roomy">${chart(ROOMY)}</div>`;
}

export interface Figure {
  readonly title: string;
  readonly caption?: string;
  readonly chart: Html;
  /** It takes a row to itself. */
  readonly wide?: boolean;
}

export const framedChart = (chart: Html): Html => html`<div class="chart">${chart}</div>`;

/** Figures side by side, as many as fit. */
export function figures(size: 'small' | 'large', list: readonly Figure[]): Html {
  const figure = ({ title, caption = '', chart, wide }: Figure) =>
    html`<figure${wide ? html` class="wide"` : ''}>
      <figcaption><b>${title}</b>${caption}</figcaption>
      ${framedChart(chart)}
    </figure>`;
  return html`<div class="figures ${size}">${list.map(figure)}</div>`;
}
