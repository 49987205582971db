export {
  type ErrorCode,
  type Failure,
  type Issue,
  type MetricLabels,
  STATUS_OF,
  type View,
} from './common';
export { LIMITS } from './limits';
export { openApiDocument } from './open-api';
export type { Catalog, Progress, SolverComparison } from './results';
export {
  BASE,
  type BodyOf,
  type QueryOf,
  type ResponseOf,
  type Route,
  type RouteName,
  ROUTES,
  RUN_HEADER,
  type RunName,
  type StreamEvent,
} from './routes';
