import type { FittedLifetime } from '@maintopt/analysis';
import {
  alerts,
  axisFor,
  type Figure,
  lead,
  paragraph,
  rowChart,
  section,
  subheading,
} from '@maintopt/charts';
import type {
  CheckedProblem,
  Comparison,
  Maintopt,
  Problem,
  Result,
  SolveOptions,
} from '@maintopt/core';
import { comparisonWording, isFeasible, quantity, resultWording } from '@maintopt/wording';
import { figureTable, fittedSection, gallery, warningBox, wordTable } from './blocks';
import { scheduleOf } from './data/schedule';
import { causeFigures, type Named, standingsChart } from './figures/causes';
import { convergenceFigures } from './figures/convergence';
import { scheduleFigure } from './figures/schedule';
import type { Report } from './report';

export interface ComparisonRun {
  readonly problem: Problem;
  readonly options?: SolveOptions;
  readonly comparison: Comparison;
  /** With `solvers`, each variant is the same problem under the solver of that name. */
  readonly of?: 'variants' | 'solvers';
  readonly fitted?: readonly FittedLifetime[];
}

type Entry = Comparison['variants'][number];

/** Objectives that differ by less than this share are equally good. */
const TIE = 1e-6;

export function comparisonReport(app: Maintopt, run: ComparisonRun): Report {
  const { problem, options = {}, comparison, of = 'variants', fitted } = run;
  const checked = app.check(problem);
  const { variants } = comparison;
  const words = comparisonWording(comparison, checked, of === 'solvers' ? 'solver' : 'variant');
  const leaders = leadersOf(variants, checked);
  const overview = [
    standingsFigure(variants, leaders, checked),
    ...(of === 'solvers'
      ? [...convergenceFigures(variants, checked.metrics), effortFigure(variants)]
      : []),
  ];
  const problems = new Map(
    of === 'variants' ? app.variants(problem).map((each) => [each.name, each.problem]) : [],
  );
  const drawn = variants.map(({ name, result }) => {
    const { evaluator, seed } = result;
    const prepared = app.prepare(problems.get(name) ?? problem, { evaluator, seed });
    return {
      metrics: prepared.problem.metrics,
      schedule: scheduleOf(app, { ...prepared, result }),
    };
  });
  const schedules = drawn.flatMap(({ schedule }) => schedule ?? []);
  const details = variants.map(({ name, result }, index) => {
    const { plan, misses } = words.variants[index];
    const { metrics, schedule } = drawn[index];
    const figures = [
      ...(schedule ? [scheduleFigure(schedule, result.units, schedules)] : []),
      ...causeFigures(result, metrics),
    ].map((figure) => ({ ...figure, title: `${figure.title}: ${name}` }));
    const { method, notes, savings } = resultWording(result, metrics);
    const body = [
      subheading(name),
      alerts(misses),
      warningBox(result.warnings),
      wordTable(`The plan: ${name}`, plan),
      paragraph([...savings, ...notes, ...method].join(' ')),
      gallery(figures),
    ];
    return { body, figures };
  });
  const body = [
    lead(verdict(leaders, checked)),
    leaders.length > 0
      ? wordTable('The best plan', words.variants[variants.indexOf(leaders[0])].plan)
      : [],
    warningBox([
      ...doubts(variants, leaders, problems.size),
      ...(leaders.at(0)?.result.warnings ?? []),
    ]),
    section(
      'Side by side',
      figureTable('Summary', words.summary),
      words.method.map(paragraph),
      gallery(overview),
    ),
    fittedSection(fitted),
    section(
      'Each plan',
      details.map((each) => each.body),
    ),
  ];
  return {
    title: words.title,
    body,
    figures: [...overview, ...details.flatMap(({ figures }) => figures)],
    recipe:
      of === 'variants'
        ? { command: 'compare', problem, options }
        : {
            command: 'solve',
            problem,
            options: { ...options, solver: undefined },
            flags: variants.map(({ name }) => ['--solver', name]),
          },
  };
}

/** The best of the feasible ones, and those that tie with it. */
function leadersOf(variants: readonly Entry[], { goal: { objective } }: CheckedProblem): Entry[] {
  const score = ({ result }: Entry) =>
    (objective.direction === 'minimize' ? 1 : -1) * result.metrics[objective.metric];
  const feasible = variants.filter(({ result }) => isFeasible(result));
  const best = Math.min(...feasible.map(score));
  return feasible.filter(
    (each) => score(each) === best || score(each) <= best + TIE * Math.abs(best),
  );
}

function verdict(leaders: readonly Entry[], { goal, metrics, units }: CheckedProblem): string {
  if (leaders.length === 0) return 'None has a plan that meets the constraints.';
  const { metric } = goal.objective;
  const [{ name, result }, ...tied] = leaders;
  const also = tied.length > 0 ? ` As good: ${tied.map((each) => each.name).join(', ')}.` : '';
  return `Best: ${name}, with "${metrics[metric].label}" at ${quantity(result.metrics[metric], metrics[metric], units)}.${also}`;
}

function doubts(variants: readonly Entry[], leaders: readonly Entry[], expected: number): string[] {
  const intervalOf = ({ intervals, objective }: Result) => intervals?.[objective.metric];
  const best = leaders.length > 0 ? intervalOf(leaders[0].result) : undefined;
  const close = variants.filter((each) => {
    const interval = intervalOf(each.result);
    const rival = !leaders.includes(each) && isFeasible(each.result);
    return rival && best && interval && interval[0] <= best[1] && interval[1] >= best[0];
  });
  return [
    ...(variants.length < expected
      ? [`The run was interrupted after ${variants.length} of ${expected} variants.`]
      : []),
    ...(close.length > 0
      ? [
          `The lead may be simulation noise: its 95 % interval overlaps that of ${close.map(({ name }) => name).join(', ')}.`,
        ]
      : []),
  ];
}

function standingsFigure(
  variants: readonly Entry[],
  leaders: readonly Entry[],
  { metrics, goal }: CheckedProblem,
): Figure {
  const plans = variants.map((each): Named => {
    const remark = leaders.includes(each)
      ? ' (best)'
      : isFeasible(each.result)
        ? ''
        : ' (not feasible)';
    return [each.name + remark, each.result];
  });
  const leads = (result: unknown) => leaders.some((each) => each.result === result);
  return {
    title: `${metrics[goal.objective.metric].label} of each best plan`,
    caption: `${goal.objective.direction === 'minimize' ? 'Shorter' : 'Longer'} is better.`,
    chart: standingsChart(variants[0].result, metrics, plans, leads),
  };
}

function effortFigure(solvers: readonly Entry[]): Figure {
  const rows = solvers.map(({ name, result: { evaluations } }) => ({
    name,
    value: String(evaluations),
    bars: [{ from: 0, to: evaluations, series: 0 }],
  }));
  const x = axisFor(
    'Evaluations',
    solvers.map(({ result }) => result.evaluations),
    { zero: true, whole: true },
  );
  return {
    title: 'Effort',
    caption: 'The plans that each solver tried.',
    chart: rowChart({ x, rows }),
  };
}
