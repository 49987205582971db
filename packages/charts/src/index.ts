export { type Axis, axisFor } from './axis';
export { dotChart } from './dot-chart';
export type { Content, Html } from './html';
export type { Layer, XY } from './layers';
export { legend } from './legend';
export { lineChart, type LinePoint } from './line-chart';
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
export { MAX_SERIES } from './series-style';
export { table } from './table';
export { xyChart } from './xy-chart';
