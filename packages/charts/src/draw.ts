import { plot, type PlotOptions } from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { Html } from './html';

/** Narrow enough to be read on a phone. A wider page scales the drawing up. */
export const WIDTH = 380;
/** About the width of a character of a label. */
export const CHARACTER = 7;

/** The project is compiled without the browser's types. */
interface Svg {
  readonly outerHTML: string;
  setAttribute(name: string, value: string): void;
  querySelector(selector: string): { remove(): void } | null;
}

/** Plot's drawing as inline SVG. `description` stands in for it in a screen reader. */
export function draw(description: string, options: PlotOptions): Html {
  const { document } = parseHTML('<html></html>') as unknown as { document: never };
  const svg = plot({
    document,
    width: WIDTH,
    className: 'plot',
    ariaLabel: description,
    ...options,
  }) as unknown as Svg;
  // A page that forbids inline styles can show it all the same.
  svg.querySelector('style')?.remove();
  svg.setAttribute('font-size', '12');
  svg.setAttribute('role', 'img');
  return new Html(svg.outerHTML);
}

/** Text on one line, cut in the middle to so many characters. */
export function shortened(text: string, most: number): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  if (characters.length <= most) return characters.join('');
  const half = Math.floor((most - 1) / 2);
  return [...characters.slice(0, half), '…', ...characters.slice(-half)].join('');
}
