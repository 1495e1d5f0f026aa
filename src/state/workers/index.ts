import type { Remote } from 'comlink';
import type { ReaderApi } from './reader.worker';
import { inWorker } from './run';
import type { StatisticsApi } from './statistics.worker';

// Workers are inlined, since a page opened from disk may not start one from a file.

export function withReader<T>(
  task: (api: Remote<ReaderApi>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  return inWorker(import('./reader.worker?worker&inline'), task, signal);
}

export function withStatistics<T>(
  task: (api: Remote<StatisticsApi>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  return inWorker(import('./statistics.worker?worker&inline'), task, signal);
}
