import type { Bootstrap, FittedLifetime } from '@maintopt/analysis';
import { alerts, bullets, type Content, lead, paragraph, section } from '@maintopt/charts';
import type { Maintopt, Problem, Result, SolveOptions } from '@maintopt/core';
import { quantity, resultWording, type ResultWording } from '@maintopt/wording';
import {
  figureSection,
  figureTable,
  fittedSection,
  gallery,
  warningBox,
  wordTable,
} from './blocks';
import { costSampleOf } from './data/cost-sample';
import { scheduleOf } from './data/schedule';
import type { Subject } from './data/subject';
import { bootstrapFigures } from './figures/bootstrap';
import { causeFigures, savingFigure } from './figures/causes';
import { convergenceFigures } from './figures/convergence';
import { decisionFigures } from './figures/decisions';
import { distributionFigure } from './figures/distribution';
import { historyFigures } from './figures/history';
import { scheduleFigure } from './figures/schedule';
import { tradeOffFigures } from './figures/trade-off';
import type { Report } from './report';

export interface SolveRun {
  readonly problem: Problem;
  readonly options?: SolveOptions;
  /** Of `solve` or of `evaluate`. */
  readonly result: Result;
}

export interface SolveExtras {
  /** Only the figures that take some milliseconds. */
  readonly quick?: boolean;
  readonly fitted?: readonly FittedLifetime[];
  readonly bootstrap?: Bootstrap;
  /** Further sections, after the answer. */
  readonly sections?: Content;
}

export async function solveReport(
  app: Maintopt,
  { problem, options = {}, result }: SolveRun,
  extras: SolveExtras = {},
): Promise<Report> {
  const { quick = false, fitted, bootstrap, sections = [] } = extras;
  const { evaluator, seed, units } = result;
  const prepared = app.prepare(problem, { evaluator, seed });
  const { metrics } = prepared.problem;
  const subject = { ...prepared, result, quick, metric: metrics[result.objective.metric] };
  const words = resultWording(result, metrics);

  const schedule = scheduleOf(app, subject);
  const sample = quick ? undefined : costSampleOf(subject);
  const history = quick ? undefined : prepared.history(result.plan);
  const figures = {
    plan: schedule ? [scheduleFigure(schedule, units)] : [],
    outcome: [savingFigure(result, metrics), ...causeFigures(result, metrics)],
    records: bootstrap ? bootstrapFigures(bootstrap, subject) : [],
    reasons: [...decisionFigures(subject), ...(await tradeOffFigures(subject))],
    chance: [
      ...(sample ? [distributionFigure(sample, units)] : []),
      ...(history ? historyFigures(history, result) : []),
    ],
    search: quick ? [] : convergenceFigures([{ result }], metrics),
  };
  const body = [
    answer(subject, words),
    section(
      result.status === 'infeasible' && result.solver ? 'The nearest miss' : 'What to do',
      wordTable('The plan', words.plan),
      bullets(words.notes),
      gallery(figures.plan),
    ),
    section('What it leads to', figureTable('Metrics', words.metrics), gallery(figures.outcome)),
    fittedSection(fitted),
    bootstrap
      ? section(
          'How far the records can be trusted',
          bullets(bootstrap.sentences),
          warningBox(bootstrap.warnings),
          gallery(figures.records),
        )
      : [],
    sections,
    figureSection('What other plans would give', figures.reasons),
    figureSection('What chance can bring', figures.chance),
    section('How it was worked out', paragraph(words.method.join(' ')), gallery(figures.search)),
  ];
  const command = result.solver === null ? 'evaluate' : 'solve';
  return {
    title: words.title,
    body,
    figures: Object.values(figures).flat(),
    recipe: { command, problem, options: { ...options, seed } },
  };
}

function answer({ result, metric }: Subject, words: ResultWording): Content {
  const value = quantity(result.metrics[result.objective.metric], metric, result.units);
  const doubted = (_: string, index: number) =>
    result.constraints[index].miss > 0 || result.constraints[index].confirmed === false;
  const unfinished = result.solver !== null && !['converged', 'infeasible'].includes(result.status);
  return [
    lead(`${metric.label}: ${value}`),
    alerts(words.constraints.filter(doubted)),
    bullets([
      ...words.savings,
      ...words.intervals,
      ...words.constraints.filter((text, index) => !doubted(text, index)),
    ]),
    warningBox([
      ...(unfinished ? ['The search did not finish, so a better plan may exist.'] : []),
      ...words.warnings,
    ]),
  ];
}
