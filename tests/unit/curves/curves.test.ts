import { describe, expect, it } from 'vitest';
import { findPeak, thinCurve } from '../../../src/io/curves/peak';
import { readNumericColumns } from '../../../src/io/curves/readNumericColumns';

async function columnsOf(text: string): Promise<[string, string, number[]][]> {
  const { columns } = await readNumericColumns(text);
  return columns.map(({ header, unit, values }) => [header, unit, [...values]]);
}

function curve(shape: (x: number) => number, noise = 0): Float64Array {
  return Float64Array.from({ length: 1001 }, (_, at) => shape(at / 1000) + noise * Math.sin(at * at));
}

describe('readNumericColumns', () => {
  it('reads a recorder file', async () => {
    expect(await columnsOf('0.1 5e-33\n0.2 -1.5\n0.3 -2\n')).toEqual([
      ['Column 1', '', [0.1, 0.2, 0.3]],
      ['Column 2', '', [5e-33, -1.5, -2]],
    ]);
  });

  it('reads an Abaqus report', async () => {
    const report =
      '\n      X        RF2 PI: BEAM-1 N: 5\n\n      0.         0.\n    100.E-03     1.25E+03\n      1.       2.5E+03\n\n';
    expect(await columnsOf(report)).toEqual([
      ['X', '', [0, 0.1, 1]],
      ['RF2 PI: BEAM-1 N: 5', '', [0, 1250, 2500]],
    ]);
  });

  it('reads a laboratory file with a preamble and units', async () => {
    expect(
      await columnsOf('Rate;0,5\nOperator;AB\n\nWeg;Kraft\nmm;kN\n0,0;0\n0,1;-2,5\n0,2;-4\n0,3;-3'),
    ).toEqual([
      ['Weg', 'mm', [0, 0.1, 0.2, 0.3]],
      ['Kraft', 'kN', [0, -2.5, -4, -3]],
    ]);
  });

  it.each([
    '810.5\n790\n1020',
    '810,5\t790\t1020',
    '810.5, 790, 1020',
    '810.5 790 1020',
    '810,5\n790\n1 020',
  ])('reads the sample %j', async (text) =>
    expect(await columnsOf(text)).toEqual([['Column 1', '', [810.5, 790, 1020]]]),
  );

  it('keeps the place of a failed run', async () => {
    const { columns, notices } = await readNumericColumns(
      'run,fc [MPa],R [kN]\n1,38.2,810\n2,35.1,failed\n3,41,790',
    );
    expect([...columns[2].values]).toEqual([810, Number.NaN, 790]);
    expect(notices).toEqual([expect.stringContaining('Row 3, column "R"')]);
  });

  it('refuses an ambiguous decimal mark', async () => {
    await expect(readNumericColumns('1,234\n1,310\n1,190')).rejects.toThrow(/1\.234 or 1234/);
  });

  it('takes more rows than a table of tests may have', async () => {
    expect((await readNumericColumns('0.5 1.5\n'.repeat(120_000))).columns[1].values).toHaveLength(120_000);
  });
});

describe('findPeak', () => {
  it('finds the magnitude of a peak in compression', () => {
    expect(findPeak(curve((x) => -x * (1.2 - x)))).toEqual({
      index: 600,
      doubt: null,
      value: expect.closeTo(0.36, 12),
      stillRising: false,
    });
  });

  it.each([0, 0.01])('tells a rising curve from a plateau with noise of %d', (noise) => {
    expect(findPeak(curve(Math.sqrt, noise))?.stillRising).toBe(true);
    expect(findPeak(curve((x) => Math.min(1, 3 * x), noise))?.stillRising).toBe(false);
    expect(findPeak(curve((x) => (x < 0.995 ? x : 0.3), noise))?.stillRising).toBe(false);
  });

  it('has none without a load', () => expect(findPeak(Float64Array.of(0, Number.NaN))).toBeNull());
});

it('thins a curve and keeps its peak and ends', () => {
  const { x, y } = thinCurve(
    curve((at) => at),
    curve((at) => at).with(337, -9),
    50,
  );
  expect(x.length).toBeLessThanOrEqual(50);
  expect([x[0], x.at(-1), Math.min(...y)]).toEqual([0, 1, -9]);
});
