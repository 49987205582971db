import type { Comparison, FleetSummary, Issue, Total } from '@maintopt/fleet';
import { count, unitOf } from '@maintopt/wording';
import { formatNumber } from 'maintopt';
import { table, wrap } from './layout';

/** Two standard errors, near enough. */
const Z95 = 1.96;

export function fleetLines(summary: FleetSummary, out: string): string[] {
  const { policy, assets, runs, totals, notes } = summary;
  const counts = [
    `${assets.planned} planned`,
    assets.overdue > 0 && `${assets.overdue} of them overdue`,
    assets.infeasible > 0 && `${assets.infeasible} infeasible`,
    assets.bad > 0 && count(assets.bad, 'bad row'),
  ].filter(Boolean);
  const left = assets.planned < assets.rows ? ['Only the planned assets are added up.'] : [];
  return [
    wrap(`${policy}: ${count(assets.rows, 'asset')}, ${counts.join(', ')}.`),
    ...totals.map((total) => totalLines(total, summary)),
    assets.planned > 0 ? forecastLines(summary) : [],
    [...left, ...notes, `The plans are in ${out}. Different problems solved: ${runs}.`].flatMap(
      (line) => wrap(line),
    ),
  ]
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index > 0 ? ['', ...block] : block));
}

function totalLines(total: Total, { cost, units }: FleetSummary): string[] {
  if (!cost) return [];
  const { horizon, discountRate, standardError } = total;
  const unit = unitOf(cost.unit, units);
  const title = [
    unit ? `${cost.label} (${unit})` : cost.label,
    horizon !== null && `over ${horizon} ${units.time ?? ''}`.trimEnd(),
    discountRate > 0 && `discounted at ${discountRate}`,
  ].filter(Boolean);
  const against = (name: string, { assets, cost: other, saving }: Comparison) => {
    const share = other > 0 ? `${((100 * saving) / other).toFixed(1)} %` : '';
    return assets > 0
      ? [[name, `${assets}`, formatNumber(other), formatNumber(saving), share]]
      : [];
  };
  const rows = [
    ['', 'Assets', 'Total', 'Best plans save', ''],
    ['Best plans', `${total.assets}`, formatNumber(total.cost), '', ''],
    ...against('Current plans', total.current),
    ...against('Running to failure', total.runToFailure),
  ];
  const lines = [title.join(', '), ...table(rows, ['left', 'right', 'right', 'right', 'right'], 0)];
  if (standardError === undefined) return lines;
  const margin = formatNumber(Z95 * standardError, 2);
  return [...lines, `Simulated: the 95 % interval of the best plans' total is within ± ${margin}.`];
}

function forecastLines({ forecast, units }: FleetSummary): string[] {
  const { amounts, periods, fromAges, assumptions } = forecast;
  const said = assumptions.flatMap((sentence) => wrap(sentence));
  if (periods.length === 0) return said;
  const shown = amounts.filter(
    ({ name }) => name === 'spend' || periods.some((each) => each[name] > 0),
  );
  const time = (value: number) => `${Number(value.toPrecision(4))}`;
  const header = [
    units.time ? `From now (${units.time})` : 'From now',
    ...shown.map(({ name, label }) =>
      name === 'spend' && units.cost ? `${label} (${units.cost})` : label,
    ),
  ];
  // Each column has the decimals that its greatest figure needs.
  const columns = shown.map(({ name }) => {
    const greatest = Math.max(...periods.map((each) => each[name]));
    const decimals = formatNumber(greatest).split('.').at(1)?.length ?? 0;
    return (each: Readonly<Record<string, number>>) => each[name].toFixed(decimals);
  });
  const rows = (fromAges > 0 ? periods : periods.slice(0, 1)).map((each) => [
    fromAges > 0 ? `${time(each.from)} to ${time(each.to)}` : `Each period of ${time(each.to)}`,
    ...columns.map((figure) => figure(each)),
  ]);
  return [
    ...table([header, ...rows], ['left', ...shown.map(() => 'right' as const)], 0),
    '',
    ...said,
  ];
}

const OTHERS: Record<Issue['kind'], string> = {
  bad: 'bad',
  infeasible: 'infeasible',
  duplicateId: 'with an id that was used before',
  warned: 'with a warning',
};

/** The first few rows that need a look, and how many more there are. */
export function issueLines({ issues, assets }: FleetSummary, name: string, out: string): string[] {
  return Object.entries(OTHERS).flatMap(([kind, what]) => {
    const listed = issues.filter((issue) => issue.kind === kind);
    const more = assets[kind as Issue['kind']] - listed.length;
    return [
      ...listed.map(({ row, id, message }) => {
        const asset = id === '' ? '' : ` (${id.slice(0, 60)})`;
        return `${name}, row ${row}${asset}: ${message}`;
      }),
      ...(more > 0 ? [`… and ${count(more, 'more row')} ${what}: see ${out}.`] : []),
    ];
  });
}
