import { expect, test } from 'vitest';
import { thetaBasis } from '../../src/core/calibration/basis';
import { fail } from '../../src/core/outcome';
import { computeResults } from '../../src/core/results';
import { DEFAULT_PROJECT } from '../../src/io/project/project';

function noticesFor(cov, vEps, formula = 'code') {
  const calibration = { ...DEFAULT_PROJECT.calibration, basis: 'given', given: { mean: 1, cov }, formula };
  const settings = { ...DEFAULT_PROJECT, calibration, factors: { ...DEFAULT_PROJECT.factors, vEps } };
  return computeResults(thetaBasis(fail('No table'), calibration), settings).modelNotices;
}

test('a scatter too wide for the code formula brings the exact value into a notice', () => {
  const s = Math.sqrt(Math.log(1 + 0.35 ** 2));
  expect(noticesFor(0.35, 0)).toEqual([expect.stringContaining(Math.exp(s ** 2 / 2 + 1.216 * s).toFixed(3))]);
  expect(noticesFor(0.35, 0, 'exact')).toEqual([]);
  expect(noticesFor(0.18, 0)).toEqual([]);
});

test('a V_ε close to Vθ brings a notice', () => {
  expect(noticesFor(0.18, 0.17)).toEqual([expect.stringContaining('most of the scatter')]);
  expect(noticesFor(0.18, 0.1)).toEqual([]);
});
