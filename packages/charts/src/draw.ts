import { plot, type PlotOptions } from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { Html } from './html';

/** Narrow enough to be read on a phone. A wider page scales the drawing up. */
const WIDTH = 380;

/** Plot's drawing as inline SVG. `description` stands in for it in a screen reader. */
export function draw(description: string, options: PlotOptions): Html {
  // The project is compiled without the browser's types.
  const { document } = parseHTML('<html></html>') as unknown as { document: never };
  const svg = plot({
    document,
    width: WIDTH,
    style: { fontSize: '12px' },
    ariaLabel: description,
    ...options,
  }) as unknown as { outerHTML: string; setAttribute(name: string, value: string): void };
  svg.setAttribute('role', 'img');
  return new Html(svg.outerHTML);
}
