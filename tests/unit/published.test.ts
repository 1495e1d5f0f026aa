import { describe, expect, test } from 'vitest';
import { calibrate } from '../../src/core/calibration/calibrate';
import { TARGET_ROWS } from '../../src/core/reliability/targets';
import {
  exampleSet,
  expectWithin,
  fractileFactor,
  K_N,
  modelRow,
  must,
  publishedGammaRd,
  reference,
} from './support';

const printed = reference('published');
const numbered = (rows) => rows.map((row, index) => [index + 1, row]);
const [columns, walls] = ['columns', 'walls'].map((id) => must(calibrate(exampleSet(id))).models);

function expectPrinted(computed, row, keys, tolerance = 0.01) {
  for (const key of keys) expectWithin(computed[key], row[key], tolerance);
}

const pairs = (...names) => names.flatMap((name) => [`${name}Mean`, `${name}Cov`]);

describe('Gino et al. 2021, from the raw resistances', () => {
  test.each(numbered(printed.columnsTable3))('Table 3, M%i', (number, row) => {
    const model = columns[number - 1];
    expectPrinted(modelRow(model), row, pairs('prior', 'updating', 'posterior'));
    // These variances are far below 0.01, so they are held to a share of the printed value.
    expectWithin(model.fit.c11 / row.c11, 1, 0.02);
    expectWithin(model.fit.c22 / row.c22, 1, 0.02);
    expectWithin(model.updating.c11 / row.updatingC11, 1, 0.02);
    expectWithin(model.updating.c22 / row.updatingC22, 1, 0.02);
  });

  test.each(numbered(printed.columnsTable4))('Table 4, M%i, with σ = 0.25', (number, row) => {
    const computed = modelRow(columns[number - 1], { mean: 1.4, cov: 0.25 / 1.4 });
    expectPrinted(computed, row, pairs('firstPhase', 'updating', 'posterior'));
  });

  test('the stated V = 0.25 misses the first phase of Table 4 for every model', () => {
    for (const [number, row] of numbered(printed.columnsTable4)) {
      const { firstPhaseCov } = modelRow(columns[number - 1], { mean: 1.4, cov: 0.25 });
      expect(firstPhaseCov - row.firstPhaseCov).toBeGreaterThan(0.015);
    }
  });
});

test.each(printed.gammaRd)('γRd of the $source, α $alpha, V_ε $vEps', (row) => {
  for (const [index, beta] of row.beta.entries())
    expectWithin(publishedGammaRd(row, beta), row.gammaRd[index], 0.01);
});

test('the targets are those of the papers’ tables', () => {
  const betas = new Set(TARGET_ROWS.flatMap((row) => row.betas));
  expect([...betas].toSorted()).toEqual(printed.gammaRd[0].beta);
});

describe('Castaldo et al. 2020, Table 13, from the raw resistances', () => {
  test.each(numbered(printed.wallsTable13))('M%i', (number, row) => {
    const computed = modelRow(walls[number - 1]);
    expectPrinted(computed, row, ['priorMean', 'updatingMean', 'posteriorMean', 'updatingCov']);
    if (number > 9) expectPrinted(computed, row, ['priorCov']);
    // The table understates the scatter of its first nine models: see docs/validation.md.
    else expect(walls[number - 1].fit.c11).toBeGreaterThan(row.c11 + 0.000005);
  });
});

test.each(K_N)('EN 1990 Table D1, k_n for %i tests', (n, printedFactor) => {
  expectWithin(fractileFactor(n), printedFactor, 0.01);
});
