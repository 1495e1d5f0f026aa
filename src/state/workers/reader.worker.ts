import { expose } from 'comlink';
import { readNumericColumns } from '../../io/curves/readNumericColumns';
import { readTable } from '../../io/table/readTable';

type Options = NonNullable<Parameters<typeof readTable>[1]>;

const api = {
  readTable: (source: Uint8Array | string, options: Options, onProgress: (fraction: number) => void) =>
    readTable(source, { ...options, onProgress: (fraction) => void onProgress(fraction) }),
  readNumericColumns,
};

export type ReaderApi = typeof api;

expose(api);
