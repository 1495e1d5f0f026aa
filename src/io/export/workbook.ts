import writeExcelFile from 'write-excel-file/universal';
import type { Cell } from './csv';

export interface Sheet {
  name: string;
  rows: Cell[][];
}

function typed(
  cell: Cell,
  bold: boolean,
): { value: string; type: StringConstructor; fontWeight?: 'bold' } | number | null {
  if (typeof cell === 'string') return { value: cell, type: String, fontWeight: bold ? 'bold' : undefined };
  return Number.isFinite(cell) ? cell : null;
}

function columnWidths(rows: Cell[][]): { width: number }[] {
  const widths: number[] = [];
  for (const row of rows.slice(0, 200)) {
    for (const [index, cell] of row.entries()) {
      widths[index] = Math.max(widths[index] ?? 12, typeof cell === 'string' ? cell.length + 2 : 0);
    }
  }
  return widths.map((width) => ({ width: Math.min(60, width) }));
}

/** Text is stored as text, so no cell becomes a formula. */
export function toWorkbook(sheets: Sheet[]): Promise<Blob> {
  return writeExcelFile(
    sheets.map(({ name, rows }) => ({
      sheet: name,
      columns: columnWidths(rows),
      data: rows.map((row, index) => row.map((cell) => typed(cell, index === 0))),
    })),
  ).toBlob();
}
