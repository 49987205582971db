import { type Content, Html, html } from './html';

const STYLE = new Html(`
body { margin: 0 auto; padding: 16px; max-width: 1080px; color: #1a1a1a; background: #fff;
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin: 0.5em 0; }
h2 { font-size: 1.2rem; margin: 1.8em 0 0.5em; border-bottom: 1px solid #ccc; }
p { max-width: 75ch; }
.figures { display: grid; gap: 20px 28px; margin: 16px 0;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 320px), 1fr)); }
.figures.large { grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)); }
figure { margin: 0; max-width: 530px; display: grid; grid-row: span 2; grid-template-rows: subgrid;
  row-gap: 4px; break-inside: avoid; }
figcaption { font-size: 0.9rem; }
figcaption b { display: block; }
figure > svg { width: 100%; height: auto; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 18px; margin: 0; padding: 6px 0;
  list-style: none; font-size: 0.9rem; background: #fff; }
.legend li { display: flex; align-items: baseline; gap: 6px; }
.legend svg { flex: none; }
.table { overflow-x: auto; margin: 12px 0; }
table { border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 8px; text-align: left; vertical-align: top; border-bottom: 1px solid #e3e3e3; }
th { border-color: #888; vertical-align: bottom; overflow-wrap: normal; }
td { min-width: 7em; }
.number { min-width: 0; text-align: right; }
td.number { white-space: nowrap; }
@media (max-width: 500px) {
  table { font-size: 0.75rem; }
  th, td { padding: 3px 4px; }
}
@media screen and (min-width: 700px) { .legend { position: sticky; top: 0; } }
@page { margin: 15mm; }
@media print {
  body { padding: 0; max-width: none; font-size: 10pt; }
  h2, .legend { break-after: avoid; }
  tr { break-inside: avoid; }
  table, figcaption, .legend { font-size: 8.5pt; }
  .table { overflow: visible; }
  .figures, .figures.large { grid-template-columns: 1fr 1fr; }
}`);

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
          ${STYLE}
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

export function section(title: string, ...body: Content[]): Html {
  return html`<section>
    <h2>${title}</h2>
    ${body}
  </section>`;
}

export const paragraph = (text: string): Html => html`<p>${text}</p>`;

export interface Figure {
  readonly title: string;
  readonly caption?: string;
  readonly chart: Html;
}

/** Figures side by side, as many as fit. */
export function figures(size: 'small' | 'large', list: readonly Figure[]): Html {
  const figure = ({ title, caption = '', chart }: Figure) =>
    html`<figure>
      <figcaption><b>${title}</b>${caption}</figcaption>
      ${chart}
    </figure>`;
  return html`<div class="figures ${size}">${list.map(figure)}</div>`;
}
