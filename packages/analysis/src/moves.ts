import type { Quantity } from './outline';
import { tidy, weightsBeside } from './paths';
import type { Subject } from './subject';

/** A limit that no schema states is found to within 2^-7 of the move. */
const HALVINGS = 7;

export interface Step {
  readonly value: number;
  readonly clipped: boolean;
}

/** Where a number goes in a tornado. With neither step, the notes say why it stays. */
export interface Moves {
  readonly down?: Step;
  readonly up?: Step;
  readonly notes: readonly string[];
}

export function movesOf(subject: Subject, quantity: Quantity, percent: number): Moves {
  const { path, value, schema } = quantity;
  const logarithm = schema.unit === 'log(time)';
  const whole = schema.type === 'integer';
  if (value === 0 && !logarithm) return { notes: ['Skipped, since no percentage moves 0.'] };
  const exact = tidy((Math.abs(value) * percent) / 100);
  const distance = whole ? Math.round(exact) : exact;
  if (whole && distance === 0)
    return { notes: [`Skipped, as a whole number too small to move by ${percent} %.`] };

  const weight = weightsBeside(subject.problem, path).length > 0;
  const ranged = weight ? { ...quantity, schema: { ...schema, maximum: 1 } } : quantity;
  const notes: string[] = [];
  const [down, up] = [-1, 1].map((sign) => {
    // A share of a logarithm would depend on the unit of time.
    const shift = logarithm ? Math.log1p((sign * percent) / 100) : sign * distance;
    const target = tidy(value + shift);
    const { reached, obstacle } = approach(subject, ranged, target);
    const way = sign < 0 ? 'down' : 'up';
    if (reached === value) return void notes.push(`The move ${way} was skipped. ${obstacle}`);
    if (reached !== target) notes.push(`The move ${way} was clipped at ${reached}. ${obstacle}`);
    return { value: reached, clipped: reached !== target };
  });
  if (down ?? up) {
    if (weight) notes.push('The other weights were scaled to keep the sum at 1.');
    if (logarithm) notes.push(`As it is a logarithm, the time itself moved by ${percent} %.`);
    if (distance !== exact)
      notes.push(`As it is a whole number, the move was rounded to ${distance}.`);
  }
  return { down, up, notes };
}

/** The valid value nearest to the target, and what kept it from going further. */
function approach(subject: Subject, { path, value, schema }: Quantity, target: number) {
  const { minimum = -Infinity, maximum = Infinity } = schema;
  let beyond = Math.min(maximum, Math.max(minimum, target));
  const obstacle = subject.faultWith({ [path]: beyond });
  if (!obstacle) {
    const limit = `It must be at ${target < value ? 'least' : 'most'} ${beyond}.`;
    return { reached: beyond, obstacle: limit };
  }
  let reached = value;
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (reached + beyond) / 2;
    const next = schema.type === 'integer' ? Math.round(middle) : Number(middle.toPrecision(6));
    if (subject.faultWith({ [path]: next })) beyond = next;
    else reached = next;
  }
  return { reached, obstacle };
}
