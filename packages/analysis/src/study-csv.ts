import { csvLine } from '@maintopt/files';
import type { Study, StudyPoint, Value } from './study';

type Cell = string | number | null;

/** A point, after the cells that say which it is. */
interface Row {
  readonly keys: readonly Value[];
  readonly point: StudyPoint;
  readonly notes?: readonly string[];
}

const COLUMNS: Readonly<Record<string, (row: Row, study: Study) => Cell | undefined>> = {
  status: ({ point }) => point.status,
  objective: ({ point }) => point.best?.objective,
  objectiveLow: ({ point }, { objective }) => point.best?.intervals?.[objective.metric][0],
  objectiveHigh: ({ point }, { objective }) => point.best?.intervals?.[objective.metric][1],
  today: (_, { today }) => today.source,
  todayStatus: ({ point }) => point.kept?.status,
  todayObjective: ({ point }) => point.kept?.objective,
  regret: ({ point }) => point.kept?.regret,
  regretShare: ({ point }) => point.kept?.regretShare,
  regretLow: ({ point }) => point.kept?.regretInterval?.[0],
  regretHigh: ({ point }) => point.kept?.regretInterval?.[1],
  summary: ({ point }) => point.best?.summary,
  plan: ({ point }) => point.best && JSON.stringify(point.best.plan),
  notes: ({ point, notes = [] }) =>
    [point.message ?? point.kept?.message ?? [], notes].flat().join(' '),
};

/** The lines of a CSV file, each with its ending: a header, and a row for each point. */
export function studyCsv(study: Study): string[] {
  const { header, rows } = rowsOf(study);
  const metrics = Object.keys(study.metrics);
  return [
    csvLine([...header, ...Object.keys(COLUMNS), ...metrics.map((name) => `metrics.${name}`)]),
    ...rows.map((row) =>
      csvLine([
        ...row.keys.map((key) => (typeof key === 'number' ? key : `${key}`)),
        ...Object.values(COLUMNS).map((cell) => cell(row, study) ?? null),
        ...metrics.map((name) => row.point.best?.metrics[name] ?? null),
      ]),
    ),
  ];
}

function rowsOf(study: Study): { header: string[]; rows: Row[] } {
  if (study.kind === 'tornado') {
    const moves = study.bars.flatMap(({ label, path, notes, ...bar }) =>
      (['down', 'up'] as const).flatMap((way) => {
        const point = bar[way];
        return point ? { keys: [label, path, way, point.value], point, notes } : [];
      }),
    );
    const base = { keys: ['', '', 'base', ''], point: study.base };
    return { header: ['parameter', 'path', 'move', 'value'], rows: [base, ...moves] };
  }
  const paths = study.axes.map(({ path }) => path);
  const keysOf = ({ values }: StudyPoint) => paths.map((path) => values[path]);
  if (study.kind === 'sweep') {
    return { header: paths, rows: study.points.map((point) => ({ keys: keysOf(point), point })) };
  }
  const rows = study.thresholds.flatMap(({ points, value }) =>
    points.map((point) => ({
      keys: [...keysOf(point), point.value, point.meets, point.value === value],
      point,
    })),
  );
  return { header: [...paths, study.searched.path, 'meets', 'answer'], rows };
}
