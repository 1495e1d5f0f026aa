import { count, literal } from '../../core/text';
import { InputError } from '../../io/inputError';
import { bytesOf } from '../loading';
import { runTask } from '../task';
import { change, currentProject } from '../work';
import { withReader } from '../workers';

/** The table is part of every autosave. `gammard columns` takes larger ones. */
export const MOST_COLUMNS = 5000;

/** Reads a user's table of columns. One that cannot be used changes nothing. */
export async function openColumnTable(file: File): Promise<void> {
  await runTask(`Reading ${literal(file.name)}`, async (signal) => {
    const bytes = await bytesOf(file);
    const read = await withReader((api) => api.readColumnTable(bytes, { fileName: file.name }), signal);
    const { tests, notices } = read;
    const problems = read.problems.map(({ message }) => message);
    if (tests.length + problems.length > MOST_COLUMNS)
      throw new InputError(`The lab takes up to ${count(MOST_COLUMNS, 'column')} in one table. Split it.`);
    const { lab } = currentProject();
    change('opening the table of columns', {
      lab: {
        ...lab,
        batch: { ...lab.batch, source: 'own' },
        table: { name: file.name, tests, problems, notices },
      },
    });
  });
}
