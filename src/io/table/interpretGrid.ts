import { roleFault } from './checkRoles';
import { columnValues } from './columnValues';
import { ambiguityMessage, type DecimalChoice, decideDecimals } from './decimal';
import { type Grid, LimitError } from './grid';
import { layOut } from './layout/layOut';
import { hasTestsAcross, isSingleRow, transposed } from './layout/transpose';
import { columnsWith, pivot } from './pivot';
import type { Question, ReadOptions } from './reading';
import { kindOf } from './roles/meaning';
import { proposeRoles } from './roles/proposeRoles';
import type { Table, TableColumn } from './table';
import { pastLimit } from './tableLimits';

export interface Interpretation {
  table: Table;
  question: Question | null;
}

function checkLimits(table: Table): void {
  const [experiment] = columnsWith(table, 'experiment');
  const { tests, modelNames } = pivot(table, experiment ? columnValues(experiment).values : null);
  const past = pastLimit(
    tests,
    Math.max(modelNames.length, columnsWith(table, 'prediction', 'ratio', 'inverse').length),
  );
  if (past) throw new LimitError(past);
}

/** Asks only where the mark can change a resistance: a ratio of 1,023 is not a thousand. */
function settleDecimals(
  table: Table,
  choices: DecimalChoice[],
  rolesOpen: boolean,
  grid: Grid,
): Interpretation {
  const matters = ({ role, header, unit }: TableColumn): boolean =>
    role === 'experiment' ||
    role === 'prediction' ||
    (rolesOpen &&
      role !== 'ratio' &&
      ['unknown', 'test', 'experiment', 'prediction'].includes(kindOf(header, unit)));
  const open = table.columns.flatMap((column, index) => {
    const cell = choices[index].ambiguous;
    if (cell === null) return [];
    return [
      { column, message: ambiguityMessage(table.lines[column.cells.indexOf(cell)], column.header, cell) },
    ];
  });
  const resistances = table.columns.filter(matters);
  // Where every resistance is written like 1.234, both readings give the same θ and the point is the usual one.
  const allPoints =
    grid.separator !== ';' &&
    resistances.every(({ cells }) => cells.every((cell) => /^-?[1-9]\d{0,2}\.\d{3}$|^\D*$/.test(cell)));
  const asked = allPoints ? undefined : open.find(({ column }) => matters(column));
  if (asked) return { table, question: { kind: 'decimal', message: asked.message } };
  const noted = open.find(({ column }) => matters(column) || column.role === 'covariate');
  const notices = noted
    ? [...table.notices, `${noted.message} The first is taken; θ does not depend on it.`]
    : table.notices;
  return { table: { ...table, notices }, question: null };
}

export function interpretGrid(source: Grid, { decimal, onProgress }: ReadOptions): Interpretation {
  const across = isSingleRow(source) || hasTestsAcross(source);
  const layout = layOut(across ? transposed(source) : source);
  if (across)
    layout.notices.push('The tests run across the file, so its columns are shown and numbered as rows.');
  onProgress?.(0.6);
  const choices = decideDecimals(
    layout.columns.map(({ cells }) => cells),
    source,
    decimal,
  );
  const columns = layout.columns.map(
    (column, index): TableColumn => ({ ...column, role: 'ignored', decimal: choices[index].decimal }),
  );
  onProgress?.(0.8);
  const proposal = proposeRoles({ ...layout, columns });
  checkLimits(proposal.table);
  const doubt = proposal.doubt ?? roleFault(proposal.table);
  const { table, question } = settleDecimals(proposal.table, choices, doubt !== null, source);
  return { table, question: question ?? (doubt === null ? null : { kind: 'roles', message: doubt }) };
}
