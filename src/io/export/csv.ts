import Papa from 'papaparse';

export type Cell = string | number | null;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe; numbers stay numbers. */
export function toCsv(rows: Cell[][]): string {
  const finite = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? null : cell)),
  );
  return `${Papa.unparse(finite, { escapeFormulae: /^(?:\s*[=+\-@]|[\t\r])/, newline: '\n' })}\n`;
}
