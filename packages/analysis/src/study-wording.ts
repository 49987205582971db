import { formatNumber, type Interval } from '@maintopt/core';
import { count, figure, heading, MARGIN_LEGEND, type TextTable, unitOf } from '@maintopt/wording';
import type { Figures, Study, StudyPoint, ThresholdPoint, Tornado, Varied } from './study';

const REMARKS: Partial<Record<StudyPoint['status'], string>> = {
  infeasible: 'nearest miss: ',
  budget: 'cut short: ',
  stalled: 'stalled: ',
};

/** A study for a planner. All but the title and the table are lists of sentences. */
export interface StudyWording {
  readonly title: string;
  /** The answer of each threshold search, under the values that it is for. */
  readonly answers: readonly { readonly heading?: string; readonly sentences: readonly string[] }[];
  /** The problem as it stands, and which plan is today's. */
  readonly today: readonly string[];
  /** A row for each point, with the best plan last. */
  readonly table: TextTable;
  readonly notes: readonly string[];
}

export function studyWording(study: Study): StudyWording {
  return {
    title: titleOf(study),
    answers:
      study.kind !== 'threshold'
        ? []
        : study.thresholds.map(({ values, sentences }) => {
            const given = study.axes
              .map(({ label, path }) => `${label} ${values[path]}`)
              .join(', ');
            return { ...(given && { heading: `With ${given}` }), sentences };
          }),
    today: todayOf(study),
    table: tableOf(study),
    notes: notesOf(study),
  };
}

/** A point's best objective, or why it has none. */
export function objectiveCell(study: Study, { best, status }: StudyPoint): string {
  return best && status !== 'infeasible' ? cellOf(study, best, study.objective.metric) : status;
}

const metricOf = ({ metrics }: Study, name: string) => metrics[name];

function titleOf(study: Study): string {
  const { policy, objective } = study;
  const what =
    study.kind === 'tornado'
      ? `Each parameter ${study.percent} % down and up`
      : study.kind === 'threshold'
        ? `How ${study.find === 'largest' ? 'large' : 'small'} ${study.searched.label} can be`
        : study.axes.some(({ limits }) => limits)
          ? 'The best plan under each limit'
          : 'The best plan at each point';
  return `${what} (${policy}, ${objective.direction} ${objective.metric})`;
}

function todayOf(study: Study): string[] {
  const { base, today, objective, units } = study;
  const { label, unit } = metricOf(study, objective.metric);
  const best = `${objectiveCell(study, base)} ${unitOf(unit, units)}`.trimEnd();
  const standing =
    base.status === 'infeasible'
      ? `no plan meets the constraints. The nearest miss is`
      : `the best plan has "${label}" ${best}`;
  const regret = regretCell(study, base);
  return [
    `As the problem stands, ${standing}: ${base.best.summary}.`,
    today.source === 'optimum'
      ? "The problem has no plan of its own, so that one is today's plan."
      : `Today's plan is the problem's own: ${today.summary}. ${standingOf(base, regret)}`.trimEnd(),
  ];
}

function standingOf({ kept }: StudyPoint, regret: string): string {
  if (kept?.status === 'infeasible') return 'It breaks the constraints already.';
  return kept?.regret ? `Its regret is ${regret} already.` : '';
}

function tableOf(study: Study): TextTable {
  const { header, rows, shown } = layoutOf(study);
  const others = [...new Set(shown)].filter((name) => name !== study.objective.metric);
  const titles = [study.objective.metric, ...others].map((name) =>
    heading(metricOf(study, name), study.units),
  );
  return {
    header: [...header, ...titles, "Today's plan", 'Regret', 'Best plan'],
    rows: rows.map(({ keys, point }) => {
      const { best, kept, status, message = '' } = point;
      return [
        ...keys,
        objectiveCell(study, point),
        ...others.map((name) => (best ? cellOf(study, best, name) : '')),
        kept?.status === 'feasible'
          ? cellOf(study, kept as Figures, study.objective.metric)
          : (kept?.status ?? ''),
        regretCell(study, point),
        best ? `${REMARKS[status] ?? ''}${best.summary}` : message,
      ];
    }),
  };
}

/** Which points a table lists, what tells them apart, and the metrics beside the objective. */
function layoutOf(study: Study) {
  if (study.kind === 'tornado') {
    const rows = study.bars.flatMap(({ label, down, up }) =>
      [down, up].flatMap((point) => (point ? { keys: [label, brief(point.value)], point } : [])),
    );
    return { header: ['Parameter', 'Value'], rows, shown: [] };
  }
  const limited = study.axes.flatMap(({ limits }) => limits ?? []);
  const rowOf = (columns: readonly Varied[], point: StudyPoint) => ({
    keys: columns.map(({ path }) => `${point.values[path]}`),
    point,
  });
  const labels = study.axes.map(({ label }) => label);
  if (study.kind === 'sweep') {
    const rows = study.points.map((point) => rowOf(study.axes, point));
    return { header: labels, rows, shown: limited };
  }
  const rows = study.thresholds
    .flatMap(({ points }) => telling(points))
    .map((point) => {
      const { keys } = rowOf([...study.axes, study.searched], point);
      return { keys: [...keys, point.meets ? 'yes' : 'no'], point };
    });
  const header = [...labels, study.searched.label, 'Met'];
  return { header, rows, shown: [study.requirement.metric, ...limited] };
}

/** The ends of the range, and the points to each side of a change of verdict or of plan. */
function telling(points: readonly ThresholdPoint[]): ThresholdPoint[] {
  const listed = points.filter(({ role }) => role !== 'step');
  return listed.filter(({ role, best }, at) => {
    const isLike = (other?: ThresholdPoint) => other && other.best?.summary === best?.summary;
    return role === 'edge' || !isLike(listed[at - 1]) || !isLike(listed[at + 1]);
  });
}

const brief = (value: number) => `${Number(formatNumber(value, 6))}`;

function cellOf(study: Study, { metrics, intervals }: Figures, name: string): string {
  return withMargin(metrics[name], metricOf(study, name), intervals?.[name]);
}

function withMargin(
  value: number,
  metric: Study['metrics'][string],
  interval?: Interval,
  digits?: number,
): string {
  const [low, high] = interval ?? [value, value];
  const margin = low === high ? 0 : Math.max(value - low, high - value);
  return margin < Infinity ? figure(value, metric, digits, margin) : 'unknown';
}

function regretCell(study: Study, { kept }: StudyPoint): string {
  if (kept?.regret === undefined) return '';
  const { regret, regretShare, regretInterval } = kept;
  if (regret === 0) return '0';
  const amount = withMargin(regret, metricOf(study, study.objective.metric), regretInterval, 3);
  return regretShare ? `${amount} (${formatNumber(100 * regretShare, 2)} %)` : amount;
}

function notesOf(study: Study): string[] {
  const kept = layoutOf(study).rows.map(({ point }) => point.kept);
  const invalid = kept.filter((plan) => plan?.status === 'invalid');
  const broken = kept.filter((plan) => plan?.status === 'infeasible').length;
  const at = (points: number) => `At ${count(points, 'point')}, today's plan`;
  return [
    "Regret is what keeping today's plan loses against the best plan at that point.",
    ...(broken > 0 ? [`${at(broken)} is infeasible: it breaks a constraint.`] : []),
    ...(invalid.length > 0 ? [`${at(invalid.length)} is invalid. ${invalid[0]?.message}`] : []),
    ...(study.kind === 'threshold'
      ? ['Where plan and verdict stay the same, values are left out. CSV and JSON have all.']
      : []),
    ...(study.kind === 'tornado' ? moveNotes(study) : []),
    ...(study.base.best.intervals
      ? [
          `Simulated, with the same random numbers at every point (seed ${study.seed}); ${MARGIN_LEGEND}.`,
        ]
      : []),
    ...(study.status === 'cancelled' ? ['Interrupted: only what was finished is shown.'] : []),
  ];
}

/** Each note once, after all the parameters of which it is true. */
function moveNotes({ bars, skipped }: Tornado): string[] {
  const noted = [
    ...bars.flatMap(({ label, notes }) => notes.map((note) => ({ label, note }))),
    ...skipped.map(({ label, reason }) => ({ label, note: reason })),
  ];
  const labels = new Map<string, string[]>();
  for (const { label, note } of noted) labels.set(note, [...(labels.get(note) ?? []), label]);
  return [...labels].map(([note, names]) => `${names.join(', ')}: ${note}`);
}
