export type { Axis } from './axis';
export { dotChart } from './dot-chart';
export type { Content, Html } from './html';
export { lineChart, type LinePoint } from './line-chart';
export { type Figure, figures, page, paragraph, section } from './page';
export { legend, MAX_SERIES } from './series-style';
export { table } from './table';
