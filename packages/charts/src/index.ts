export { type Axis, axisFor } from './axis';
export { dotChart } from './dot-chart';
export { gridChart } from './grid-chart';
export type { Content, Html } from './html';
export type { Layer, XY } from './layers';
export { type Key, legend } from './legend';
export { lineChart, type LinePoint } from './line-chart';
export { commandLines, inputFile } from './listings';
export {
  alerts,
  bullets,
  CHART_STYLE,
  code,
  type Figure,
  figures,
  fragment,
  framedChart,
  lead,
  page,
  PAGE_STYLE,
  paragraph,
  responsive,
  section,
  subheading,
} from './page';
export { type Row, rowChart } from './row-chart';
export { MAX_SERIES, type Series } from './series-style';
export { stackedChart } from './stacked-chart';
export { table } from './table';
export { xyChart } from './xy-chart';
