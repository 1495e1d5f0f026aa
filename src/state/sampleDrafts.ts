import { create } from 'zustand';
import type { ResultFile } from '../io/curves/loadColumn';
import { type DroppedRun, mergeRuns } from '../io/curves/mergeRuns';
import { useWork } from './work';

/** Results on their way into the sample. They outlast a visit to another page, but are not saved. */
interface SampleDrafts {
  text: string | null;
  curves: DroppedRun[];
  /** Null until the user chooses. */
  loadIndex: number | null;
  xIndex: number | null;
  skipped: ResultFile[];
  /** The files that could not be read, as is usual for a failed run. */
  unread: string[];
  /** The curves that were there when their peaks were last taken. */
  taken: ResultFile[];
}

export const NO_CURVES = {
  curves: [],
  loadIndex: null,
  xIndex: null,
  skipped: [],
  unread: [],
  taken: [],
} satisfies Partial<SampleDrafts>;

export const useSampleDrafts = create<SampleDrafts>(() => ({ text: null, ...NO_CURVES }));

// They are the results of one load case.
useWork.subscribe((now, before) => {
  const moved = now.project.selectedCase !== before.project.selectedCase;
  const removed = now.project.cases.length < before.project.cases.length;
  if (moved || removed || now.id !== before.id) useSampleDrafts.setState({ text: null, ...NO_CURVES });
});

const layoutOf = (files: ResultFile[]): string | undefined =>
  files[0]?.columns.map(({ header }) => header).join();

export function addCurves(files: ResultFile[], failed: string[]): void {
  const earlier = useSampleDrafts.getState();
  const curves = mergeRuns(earlier.curves, files);
  const mended = (name: string): boolean => failed.includes(name) || files.some((file) => file.name === name);
  const unread = [...earlier.unread.filter((name) => !mended(name)), ...failed];
  useSampleDrafts.setState({
    ...(layoutOf(curves) !== layoutOf(earlier.curves) && NO_CURVES),
    curves,
    unread,
  });
}
