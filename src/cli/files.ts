import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../io/inputError';
import { LIMITS } from '../io/limits';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name a file in it',
  EACCES: 'permission is denied. Check who may read it',
};

export async function readInputFile(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size <= LIMITS.fileBytes) return new Uint8Array(await readFile(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read "${path}": ${CAUSES[code ?? ''] ?? message}.`);
  }
  throw new InputError(
    `"${path}" is larger than the limit of ${LIMITS.fileBytes / 1e6} MB. Remove the columns that you do not need.`,
  );
}
