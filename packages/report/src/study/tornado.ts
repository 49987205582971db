import { type Move, objectiveCell, type Tornado, type TornadoBar } from '@maintopt/analysis';
import { type Figure, type Key, responsive, rowChart } from '@maintopt/charts';
import { formatNumber } from '@maintopt/core';
import { figure } from '@maintopt/wording';
import { metricAxis } from '../scale';
import { bestOf, objectiveOf } from './points';

const MOST_BARS = 20;

export function tornadoFigures(study: Tornado): Figure[] {
  if (study.bars.length === 0) return [];
  const { percent, units } = study;
  const metric = objectiveOf(study);
  const keys: Key[] = [
    { name: `Parameter ${percent} % down`, series: 0, mark: 'dot' },
    { name: `Parameter ${percent} % up`, series: 1, mark: 'dot' },
  ];
  const chart = (
    bars: readonly TornadoBar[],
    axis: typeof metric,
    from: number,
    valueOf: (move: Move) => number,
    cell: (move: Move) => string,
  ) => {
    const rows = bars.slice(0, MOST_BARS).map(({ label, down, up }) => ({
      name: label,
      value: [down, up].map((move) => (move ? cell(move) : 'skipped')).join(' / '),
      bars: [down, up].map((move, series) => {
        const to = move ? valueOf(move) : NaN;
        return { from: Number.isNaN(from) ? to : from, to, series, tipped: true };
      }),
    }));
    const x = metricAxis(axis, units, [
      from,
      ...rows.flatMap(({ bars }) => bars.map(({ to }) => to)),
    ]);
    return responsive((width) =>
      rowChart({ x, rows, keys, width, rule: Number.isFinite(from) ? from : undefined }),
    );
  };
  const part =
    study.bars.length > MOST_BARS
      ? ` These are the ${MOST_BARS} widest of ${study.bars.length}.`
      : '';
  const tornado = {
    title: `What moves the best plan's ${metric.label.toLowerCase()}`,
    caption: `The plan is chosen afresh each time. Bars start from the problem as it stands (${objectiveCell(study, study.base)}); the figures are for down / up.${part}`,
    wide: true,
    chart: chart(study.bars, metric, bestOf(study.base), bestOf, (move) =>
      objectiveCell(study, move),
    ),
  };

  const regretOf = (move?: Move) => move?.kept?.regret ?? NaN;
  const worst = ({ down, up }: TornadoBar) => Math.max(regretOf(down) || 0, regretOf(up) || 0);
  const regretted = study.bars.filter((bar) => worst(bar) > 0).sort((a, b) => worst(b) - worst(a));
  if (regretted.length === 0) return [tornado];
  const regretCell = ({ kept, status }: Move) =>
    kept?.regret === undefined
      ? kept?.status === 'feasible'
        ? status
        : (kept?.status ?? status)
      : figure(kept.regret, metric, 2);
  const regret = {
    title: "The regret of keeping today's plan",
    caption:
      'How much worse it is than the best plan, once the parameter has moved; the largest first.',
    wide: true,
    chart: chart(regretted, { ...metric, label: 'Regret' }, 0, regretOf, regretCell),
  };
  return [tornado, regret];
}

export function tornadoLead(study: Tornado): string {
  const [widest] = study.bars;
  if (!(widest?.swing > 0))
    return `No parameter moves the result when it changes by ${study.percent} %.`;
  const share = widest.swing / Math.abs(bestOf(study.base));
  const size = Number.isFinite(share)
    ? `${formatNumber(100 * share, 2)} %`
    : figure(widest.swing, objectiveOf(study));
  return `${widest.label} matters most: ${study.percent} % either way swings "${objectiveOf(study).label}" by ${size}.`;
}
