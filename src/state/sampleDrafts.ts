import { create } from 'zustand';
import type { ResultFile } from '../io/curves/loadColumn';

/** Results on their way into the sample. They outlast a visit to another page, but are not saved. */
interface SampleDrafts {
  text: string | null;
  curves: ResultFile[];
  /** Null until the user chooses. */
  loadIndex: number | null;
  xIndex: number | null;
  skipped: ResultFile[];
}

export const NO_CURVES = {
  curves: [],
  loadIndex: null,
  xIndex: null,
  skipped: [],
} satisfies Partial<SampleDrafts>;

export const useSampleDrafts = create<SampleDrafts>(() => ({ text: null, ...NO_CURVES }));

const layoutOf = (files: ResultFile[]): string | undefined =>
  files[0]?.columns.map(({ header }) => header).join();

/** A file that is dropped again, after a longer run, takes the place of its earlier self. */
export function addCurves(files: ResultFile[]): void {
  const earlier = useSampleDrafts.getState().curves;
  const curves = [
    ...earlier.map((old) => files.find(({ name }) => name === old.name) ?? old),
    ...files.filter(({ name }) => !earlier.some((old) => old.name === name)),
  ];
  useSampleDrafts.setState(layoutOf(curves) === layoutOf(earlier) ? { curves } : { ...NO_CURVES, curves });
}
