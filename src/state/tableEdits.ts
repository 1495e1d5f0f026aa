import { ALL_TESTS, type Selection } from '../core/calibration/selection';
import type { Table, TableColumn } from '../io/table/table';
import { dataOf } from './derived';
import { setView } from './view';
import { change, currentProject } from './work';

export function withColumn(table: Table, index: number, patch: Partial<TableColumn>): Table {
  return { ...table, columns: table.columns.with(index, { ...table.columns[index], ...patch }) };
}

function editTable(label: string, table: Table): void {
  const { data, selection } = currentProject();
  const name = data.example ? `${data.name} (edited)` : data.name;
  const edited = { ...data, name, example: false, table };
  // A filter on a column that has lost its role would linger unseen.
  const { dataSet } = dataOf({ ...currentProject(), data: edited }).built;
  const has = (columns: { name: string }[]) => (filter: { column: string }) =>
    columns.some(({ name }) => name === filter.column);
  const groups = dataSet.ok ? selection.groups.filter(has(dataSet.value.groups)) : selection.groups;
  const ranges = dataSet.ok ? selection.ranges.filter(has(dataSet.value.covariates)) : selection.ranges;
  const same = groups.length === selection.groups.length && ranges.length === selection.ranges.length;
  change(label, { data: edited, selection: same ? selection : { ...selection, groups, ranges } });
  setView({ chosenTest: null });
}

export function editColumn(index: number, patch: Partial<TableColumn>): void {
  editTable('the change of a column', withColumn(currentProject().data.table, index, patch));
}

export function editCell(row: number, column: number, text: string): void {
  const { table } = currentProject().data;
  const { cells } = table.columns[column];
  if (cells[row] !== text)
    editTable('the edit of a cell', withColumn(table, column, { cells: cells.with(row, text) }));
}

export function addRow(): void {
  const { table } = currentProject().data;
  const last = Math.max(table.lines.at(-1) ?? 0, ...table.skipped.slice(-1).map(({ line }) => line));
  editTable('adding a row', {
    ...table,
    columns: table.columns.map((column) => ({ ...column, cells: [...column.cells, ''] })),
    lines: [...table.lines, last + 1],
  });
}

export function toggleTest(id: number): void {
  const { selection } = currentProject();
  const wasExcluded = selection.excluded.includes(id);
  const excluded = wasExcluded
    ? selection.excluded.filter((other) => other !== id)
    : [...selection.excluded, id];
  change(wasExcluded ? 'bringing back a test' : 'excluding a test', {
    selection: { ...selection, excluded },
  });
}

export function setFilter<Kind extends 'groups' | 'ranges'>(
  kind: Kind,
  filter: Selection[Kind][number],
): void {
  const { selection } = currentProject();
  const others = selection[kind].filter(({ column }) => column !== filter.column);
  change('the change of a filter', { selection: { ...selection, [kind]: [...others, filter] } });
}

export const bringBackAllTests = (): void => change('bringing back all tests', { selection: ALL_TESTS });
