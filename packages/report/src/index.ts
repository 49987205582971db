export { CHART_STYLE, PAGE_STYLE as REPORT_STYLE } from '@maintopt/charts';
export { comparisonReport, type ComparisonRun } from './comparison-report';
export { lifetimeFigure } from './figures/lifetime';
export type { Origin } from './recipe';
export { type PlainFigure, type Report, reportFigures, reportFragment, reportPage } from './report';
export { solveReport, type SolveRun, type SolveExtras } from './solve-report';
export { studyReport, type StudyRun } from './study-report';
