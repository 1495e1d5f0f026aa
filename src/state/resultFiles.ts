import { count, literal } from '../core/text';
import type { ResultFile } from '../io/curves/loadColumn';
import { bytesOf } from './loading';
import { runTask } from './task';
import { messageOf } from './view';
import { withReader } from './workers';

/**
 * Reads the files one by one, in the order of their numbered names. One that cannot be read stops no other.
 * A file of `curves` gives one entry for each of its runs. Null if the user cancels.
 */
export async function readResultFiles(
  files: File[],
  holding: 'curves' | 'list',
): Promise<{ read: ResultFile[]; problems: string[]; unread: string[] } | null> {
  const nameOf = (file: File): string => file.webkitRelativePath || file.name;
  const sorted = files.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b), 'en', { numeric: true }));
  return runTask(`Reading ${count(files.length, 'file')}`, (signal, report) =>
    withReader(async (api) => {
      const read: ResultFile[] = [];
      const [problems, unread]: string[][] = [[], []];
      for (const [index, file] of sorted.entries()) {
        const name = nameOf(file);
        try {
          const [bytes, options] = [await bytesOf(file), { fileName: file.name }];
          const runs =
            holding === 'curves'
              ? await api.readCurves(bytes, options)
              : [await api.readNumericColumns(bytes, options)];
          read.push(
            ...runs.map((run, at) => ({ ...run, name: runs.length > 1 ? `${name}, run ${at + 1}` : name })),
          );
        } catch (error) {
          unread.push(name);
          problems.push(`"${literal(name)}" is left out. ${messageOf(error)}`);
        }
        report((index + 1) / files.length);
      }
      return { read, problems, unread };
    }, signal),
  );
}
