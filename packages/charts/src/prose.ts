import { type Content, html } from './html';

/** Text that may break after the dots of a path, and never before a per cent sign. */
export function prose(text: string): Content {
  return text
    .split(/(?<=\p{L}\.)(?=[\p{L}\d])|(?<=\d\.)(?=\p{L})/u)
    .map((piece, index) => [index > 0 ? html`<wbr />` : '', piece.replaceAll(' %', '\u00a0%')]);
}
