import type { Cell } from '../io/export/csv';
import type { Sheet } from '../io/export/workbook';
import { complain } from '../state/view';

export function download(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Excel needs the byte-order mark to read θ and γ, but solvers' scripts trip over one, so plain ASCII has none. */
export function csvBlob(text: string): Blob {
  return new Blob([/\P{ASCII}/u.test(text) ? '\uFEFF' : '', text], { type: 'text/csv;charset=utf-8' });
}

export function downloadCsv(name: string, rows: Cell[][]): void {
  import('../io/export/csv')
    .then(({ toCsv }) => download(`${name}.csv`, csvBlob(toCsv(rows))))
    .catch(complain);
}

export function downloadWorkbook(name: string, sheets: Sheet[]): void {
  import('../io/export/workbook')
    .then(async ({ toWorkbook }) => download(`${name}.xlsx`, await toWorkbook(sheets)))
    .catch(complain);
}
