import { expect, test } from 'vitest';
import { runsMissing } from '../../../src/io/curves/loadColumn';
import { readNumericColumns } from '../../../src/io/curves/readNumericColumns';

const RESULTS = Array.from({ length: 12 }, (_, run) => String(900 + 17 * run));

test.each([
  [['R [kN]', ...RESULTS], 0],
  [RESULTS.with(2, 'failed').with(5, 'NaN').with(8, '#N/A'), 3],
  [[...RESULTS, '#N/A'], 1],
  [['NaN', '-', ...RESULTS], 2],
  [RESULTS.with(3, '').with(4, '').with(9, ''), 3],
  [RESULTS.flatMap((result) => [result, '']), 0],
])('the runs without a result are counted: %#', async (cells, missing) => {
  expect(runsMissing(await readNumericColumns(cells.join('\n')), 0)).toBe(missing);
});
