import { type Move, objectiveCell, type Tornado } from '@maintopt/analysis';
import { heading } from '@maintopt/wording';
import { table, widest, WIDTH, wrap } from './layout';

const [DOWN, UP] = ['░', '█'];
/** The least and the most characters to each side of the axis. */
const [SHORTEST, LONGEST] = [4, 16];

/** A bar for each parameter: how far the best objective moves from where it stands. */
export function tornadoLines(study: Tornado): string[] {
  const { bars, base, objective, metrics, units } = study;
  if (bars.length === 0) return [];
  const cell = (move?: Move) => (move ? objectiveCell(study, move) : 'skipped');
  const rows = bars.map(({ label, down, up }) => [label, cell(down), cell(up)]);
  const used = [0, 1, 2].reduce((sum, at) => sum + widest(rows.map((row) => row[at])) + 2, 1);
  const arm = Math.max(SHORTEST, Math.min(LONGEST, Math.floor((WIDTH - used) / 2)));

  const shift = (move?: Move) =>
    move?.best && move.status !== 'infeasible' ? move.best.objective - base.best.objective || 0 : 0;
  const sizes = bars.flatMap(({ down, up }) => [down, up].map((move) => Math.abs(shift(move))));
  const largest = Math.max(Number.MIN_VALUE, ...sizes.filter(Number.isFinite));
  const length = (move?: Move) =>
    Math.round(arm * Math.max(-1, Math.min(1, shift(move) / largest)));
  const drawn = bars.map(({ down, up }, at) => [...rows[at], bar(length(down), length(up), arm)]);

  const name = heading(metrics[objective.metric], units);
  return [
    ...wrap(`${name} of the best plan, with the parameter ${DOWN} down and ${UP} up:`),
    ...table([['', 'Down', 'Up', axis(arm)], ...drawn], ['left', 'right', 'right', 'left'], 0),
  ];
}

const axis = (arm: number) => `${'less'.padStart(arm)}│more`;

/** Where both moves go the same way, the shorter lies over the longer. */
function bar(down: number, up: number, arm: number): string {
  const layers = [[down, DOWN] as const, [up, UP] as const];
  layers.sort(([a], [b]) => Math.abs(a) - Math.abs(b));
  return Array.from({ length: 2 * arm + 1 }, (_, index) => {
    const at = index - arm;
    const layer = layers.find(([length]) => at * length > 0 && Math.abs(at) <= Math.abs(length));
    return at === 0 ? '│' : (layer?.[1] ?? ' ');
  }).join('');
}
