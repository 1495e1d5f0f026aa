import type { LabInputs } from '../../core/lab/inputs';
import type { OwnTable } from '../../core/lab/ownTable';
import { count, literal } from '../../core/text';
import { InputError } from '../../io/inputError';
import type { MemberTable } from '../../io/members/readMemberTable';
import { bytesOf } from '../loading';
import { runTask } from '../task';
import { change, currentProject } from '../work';

/** The table is part of every autosave. The command line takes larger ones. */
const MOST_MEMBERS = 5000;

/** Reads a user's table of members, and keeps it where `store` says. One that cannot be used changes nothing. */
export async function openOwnTable<Test>(
  file: File,
  read: (bytes: Uint8Array, signal: AbortSignal) => Promise<MemberTable<Test>>,
  store: (table: OwnTable<Test>, lab: LabInputs) => Partial<LabInputs>,
): Promise<void> {
  await runTask(`Reading ${literal(file.name)}`, async (signal) => {
    const { tests, notices, problems } = await read(await bytesOf(file), signal);
    if (tests.length + problems.length > MOST_MEMBERS)
      throw new InputError(`The lab takes up to ${count(MOST_MEMBERS, 'member')} in one table. Split it.`);
    signal.throwIfAborted();
    const table = { name: file.name, tests, notices, problems: problems.map(({ message }) => message) };
    const { lab } = currentProject();
    change('opening the table of members', { lab: { ...lab, ...store(table, lab) } });
  });
}
