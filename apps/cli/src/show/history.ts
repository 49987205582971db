import { formatNumber, type HistoryEvent, type HistoryResult } from 'maintopt';
import { count } from '@maintopt/wording';
import { table, wrap } from './layout';

/** Times are shown to this many digits of the last one. */
const TIME_DIGITS = 5;
const MOST_DECIMALS = 20;

/** One history as a table of its events, and what they add up to. */
export function historyLines({ policy, seed, units, events }: HistoryResult): string[] {
  const title = wrap(`One simulated history of the plan as given (${policy}, seed ${seed})`);
  if (events.length === 0) return [...title, '', 'Nothing happened before the horizon.'];
  const total = events.reduce((sum, { cost }) => sum + cost, 0);
  const cost = `${formatNumber(total)} ${units.cost ?? ''}`.trimEnd();
  return [
    ...title,
    '',
    ...eventLines(events, units),
    '',
    ...wrap(`${count(events.length, 'event')} (${tally(events)}), costing ${cost} in all.`),
    'Another --seed gives another history; --json adds the degradation paths.',
  ];
}

function eventLines(events: readonly HistoryEvent[], units: HistoryResult['units']): string[] {
  const titled = (title: string, unit?: string) => (unit ? `${title} (${unit})` : title);
  const last = events[events.length - 1].time || 1;
  const decimals = Math.max(0, TIME_DIGITS - 1 - Math.floor(Math.log10(last)));
  const time = (value: number) =>
    decimals > MOST_DECIMALS ? formatNumber(value, TIME_DIGITS) : value.toFixed(decimals);
  const anyPart = events.some(({ part }) => part);
  const rows = [
    [titled('Time', units.time), ...(anyPart ? ['Part'] : []), 'Event', titled('Cost', units.cost)],
    ...events.map((event) => [
      time(event.time),
      ...(anyPart ? [event.part ?? ''] : []),
      event.detail ? `${event.kind}: ${event.detail}` : event.kind,
      formatNumber(event.cost),
    ]),
  ];
  const { length } = rows[0];
  const sides = rows[0].map((_, column) => (column % (length - 1) === 0 ? 'right' : 'left'));
  return table(rows, sides, length - 2);
}

function tally(events: readonly HistoryEvent[]): string {
  const counts = new Map<string, number>();
  for (const { kind } of events) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return [...counts].map(([kind, number]) => `${kind} ${number}`).join(', ');
}
