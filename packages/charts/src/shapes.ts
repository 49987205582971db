type Outline = readonly (readonly [number, number])[];

const corners = (count: number, radius: (index: number) => number, turn = 0): Outline =>
  Array.from({ length: count }, (_, index) => {
    const angle = 2 * Math.PI * (index / count + turn);
    return [radius(index) * Math.sin(angle), -radius(index) * Math.cos(angle)];
  });

/** The corners of each shape, about as heavy as a circle of radius 1. */
const OUTLINES = {
  circle: corners(16, () => 1),
  square: corners(4, () => 1.25, 1 / 8),
  triangle: corners(3, () => 1.4),
  diamond: corners(4, () => 1.3),
  wedge: corners(3, () => 1.4, 1 / 2),
  plus: corners(12, (index) => (index % 3 === 2 ? 0.5 : 1.35), -1 / 24),
  cross: corners(12, (index) => (index % 3 === 2 ? 0.5 : 1.35), 1 / 12),
  hourglass: [0, 1, 3, 2].map((index) => corners(4, () => 1.45, -1 / 8)[index]),
};

export type Shape = keyof typeof OUTLINES;

/** A shape as SVG path data, around the origin. */
export function pathOf(shape: Shape, radius: number): string {
  const points = OUTLINES[shape].map((point) => point.map((at) => (radius * at).toFixed(1)));
  return `M${points.join('L')}Z`;
}

interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  closePath(): void;
}

/** A shape as Plot takes it. Legends show the same outline. */
export function symbolOf(shape: Shape) {
  if (shape === 'circle') return shape;
  return {
    draw(pen: Pen, area: number) {
      const radius = Math.sqrt(area / Math.PI);
      OUTLINES[shape].forEach(([x, y], index) =>
        pen[index === 0 ? 'moveTo' : 'lineTo'](radius * x, radius * y),
      );
      pen.closePath();
    },
  };
}
