import { create } from 'zustand';
import { complain } from './view';

interface Task {
  label: string;
  /** From 0 to 1. */
  progress: number;
  controller: AbortController;
}

export type ReportProgress = (fraction: number) => void;

/** The long job that the user is waiting for. There is one at a time. */
export const useTask = create<{ task: Task | null }>(() => ({ task: null }));

export function cancelTask(): void {
  useTask.getState().task?.controller.abort();
}

/** Shows progress and a way to cancel. Gives null where the job was cancelled or failed. */
export async function runTask<T>(
  label: string,
  job: (signal: AbortSignal, report: ReportProgress) => Promise<T>,
  onError: (error: unknown) => void = complain,
): Promise<T | null> {
  cancelTask();
  const controller = new AbortController();
  const isCurrent = (): boolean => useTask.getState().task?.controller === controller;
  useTask.setState({ task: { label, progress: 0, controller } });
  try {
    const result = await job(controller.signal, (progress) => {
      if (isCurrent()) useTask.setState({ task: { label, progress, controller } });
    });
    return controller.signal.aborted ? null : result;
  } catch (error) {
    if (!controller.signal.aborted) onError(error);
    return null;
  } finally {
    if (isCurrent()) useTask.setState({ task: null });
  }
}
