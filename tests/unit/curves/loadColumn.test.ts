import { describe, expect, it } from 'vitest';
import { matchingColumn, type ResultFile, resistancesOf, valuesIn } from '../../../src/io/curves/loadColumn';
import type { NumericColumn } from '../../../src/io/curves/readNumericColumns';

function column(header: string, unit = ''): NumericColumn {
  return { header, unit, values: Float64Array.of(0, -2, 5) };
}

function file(headers: string[]): ResultFile {
  return { name: 'run.csv', columns: headers.map((header) => column(header)), notices: [] };
}

describe('matchingColumn', () => {
  it.each([
    [['Weg', 'Kraft'], ['Kraft', 'Weg'], 'Kraft'],
    [['U', 'Load run 1'], ['U', 'Load run 12'], 'Load run 12'],
    [['X', 'RF2 N: 5'], ['X', 'RF2 N: 17'], 'RF2 N: 17'],
    [['Column 1', 'Column 2'], ['Column 1', 'Column 2'], 'Column 2'],
  ])('finds the second of %j in %j', (first, other, header) =>
    expect(matchingColumn(file(other), file(first), 1)).toMatchObject({ ok: true, value: { header } }),
  );

  it.each([
    [['Weg', 'Kraft'], ['Weg', 'Zeit'], 'no column "Kraft"'],
    [['U2', 'RF2'], ['U2', 'RF1'], 'no column "RF2"'],
    [['Column 1', 'Column 2'], ['Column 1', 'Column 3'], 'no column "Column 2"'],
    [['Column 1', 'Column 2'], ['Column 1', 'Column 2', 'Column 3'], '3 columns and no headers'],
  ])('does not guess the second of %j in %j', (first, other, reason) =>
    expect(matchingColumn(file(other), file(first), 1)).toEqual({
      ok: false,
      reason: expect.stringContaining(reason),
    }),
  );
});

describe('valuesIn', () => {
  it.each([
    ['', 'kN', 1],
    ['kN', 'kN', 1],
    ['LPF', '', 1],
    ['MN', 'kN', 1000],
    ['kips', 'kN', 4.4482216152605],
    ['N·mm', 'kN·m', 1e-6],
  ])('converts "%s" to %s', (from, to, factor) => {
    const values = valuesIn(column('Load', from), to);
    expect(values.ok && [...values.value]).toEqual(
      [0, -2, 5].map((load) => expect.closeTo(load * factor, 11)),
    );
  });

  it.each([
    ['kNm', 'kN'],
    ['kN', ''],
    ['ton', 'kN'],
    ['mm', 'kN'],
  ])('refuses to take %s for "%s"', (from, to) =>
    expect(valuesIn(column('Load', from), to)).toEqual({ ok: false, reason: expect.stringContaining(from) }),
  );
});

describe('resistancesOf', () => {
  it('takes the magnitudes of compression and drops gaps', () =>
    expect(resistancesOf(Float64Array.of(-810, Number.NaN, -790))).toEqual([810, 790]));

  it('keeps a stray sign, for the fit to refuse', () =>
    expect(resistancesOf(Float64Array.of(810, -790))).toEqual([810, -790]));
});
