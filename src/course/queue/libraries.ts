/** The build turns every import of `bullmq` and `ioredis` into one of this bundle. */
export { Queue, UnrecoverableError, WaitingError, Worker } from 'bullmq';
export { Redis } from 'ioredis';
