export type { Executor, JobControls } from './executor';
export { InProcessExecutor } from './in-process-executor';
export {
  type Job,
  MAX_TIMEOUT_SECONDS,
  type Outcome,
  resultOf,
  type RunJob,
  type TaskJob,
} from './job';
export { openRedisExecutor, openThreadExecutor, startRedisWorker } from './open';
export { RedisAddress } from './redis/address';
export { runAll } from './run-all';
export type { Task, TaskContext, Tasks } from './task';
export { serveJobs } from './thread';
