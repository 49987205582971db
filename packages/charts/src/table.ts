import { type Content, type Html, html } from './html';
import { prose } from './prose';

export interface Table {
  readonly title: string;
  readonly header: readonly string[];
  /** A cell that starts with two spaces is indented. */
  readonly rows: readonly (readonly string[])[];
  /** The columns that hold words. The others hold numbers, and are set flush right. */
  readonly words: readonly number[];
  /** A column of whole sentences, which must not be squeezed. */
  readonly long?: number;
}

/** On a narrow page, a figure's margin may go below it. */
function wrappable(text: string): Content {
  const at = text.indexOf(' ± ');
  return at < 0 ? text : html`${text.slice(0, at)}<span class="margin">${text.slice(at)}</span>`;
}

/** A table that scrolls sideways, by keyboard too, where the page is too narrow for it. */
export function table({ title, header, rows, words, long }: Table): Html {
  const kind = (column: number) =>
    column === long ? html` class="long"` : words.includes(column) ? '' : html` class="number"`;
  const head = (text: string, column: number) => html`<th scope="col" ${kind(column)}>${text}</th>`;
  const cell = (text: string, column: number) =>
    html`<td${text.startsWith('  ') ? html` class="part"` : kind(column)}>${long !== undefined && words.includes(column) ? prose(text) : wrappable(text)}</td>`;
  // prettier-ignore
  const body = rows.map((row) => html`<tr>${row.map(cell)}</tr>\n`);
  return html`<div class="table" role="region" aria-label="${title}" tabindex="0">
    <table>
      ${
        header.length > 0
          ? html`<thead>
              <tr>
                ${header.map(head)}
              </tr>
            </thead>`
          : ''
      }
      <tbody>
        ${body}
      </tbody>
    </table>
  </div>`;
}
