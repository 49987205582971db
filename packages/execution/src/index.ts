export type { Executor, JobControls } from './executor';
export { InProcessExecutor } from './in-process-executor';
export { type Job, MAX_TIMEOUT_SECONDS, type Outcome, resultOf } from './job';
export { openRedisExecutor, openThreadExecutor, startRedisWorker } from './open';
export { RedisAddress } from './redis/address';
export { runAll } from './run-all';
export { serveJobs } from './thread';
